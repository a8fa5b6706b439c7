package dev.amqpmapper.kotlin.app

import dev.amqpmapper.AmqpMapper
import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.error.MapperException
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds

@AmqpComposite data class Stored(val hits: UInt, val wait: Duration, val pair: Pair<Int, Int>)

val stored = Stored(UInt.MAX_VALUE, 1.seconds, 1 to 2)

data class Account(val plan: String = "free")

class Report(val rows: List<Int>) {
    val total by lazy { rows.sum() }
}

/** A program that does not name the module, for SetUpTest to run with it and without. */
fun main() {
    val mapper = AmqpMapper.create()
    println(mapper.write(stored).joinToString("") { "%02x".format(it) })
    show { mapper.read(mapper.write(emptyMap<String, Any>()), Account::class.java) }
    show { mapper.read(mapper.write(Report(listOf(1, 2))), Report::class.java)?.total }
}

private fun show(action: () -> Any?) =
    try {
        println(action())
    } catch (e: MapperException) {
        println(e.message)
    }
