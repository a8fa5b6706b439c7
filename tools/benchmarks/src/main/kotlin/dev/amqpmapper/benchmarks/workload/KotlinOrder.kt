package dev.amqpmapper.benchmarks.workload

import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.annotation.AmqpField
import dev.amqpmapper.value.AmqpType
import java.time.Instant
import java.util.UUID

private const val ORDER = 0xE0L
private const val LINE = 0xE1L

/** The `order` workload as Kotlin data classes, with the same bytes as the Java records. */
@AmqpComposite(descriptor = "example:order:list", code = [ORDER])
data class KotlinOrder(
    val id: UUID,
    val placed: Instant,
    val customer: String,
    @AmqpField(type = AmqpType.SYMBOL) val currency: String = "EUR",
    val paid: Boolean,
    val lines: List<Line>,
    val note: String? = null,
) {
    /** One line of an order. */
    @AmqpComposite(descriptor = "example:line:list", code = [LINE])
    data class Line(val sku: String, val quantity: Int, val cents: Long, val weight: Double)
}
