@file:OptIn(ExperimentalUnsignedTypes::class, ExperimentalTime::class, ExperimentalUuidApi::class)

package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.impl.model.Conversion
import dev.amqpmapper.impl.model.JavaType
import dev.amqpmapper.value.AmqpType
import dev.amqpmapper.value.UnsignedLong
import java.util.function.Function
import kotlin.time.Duration
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.nanoseconds
import kotlin.time.ExperimentalTime
import kotlin.time.Instant
import kotlin.time.toJavaDuration
import kotlin.time.toJavaInstant
import kotlin.time.toKotlinDuration
import kotlin.time.toKotlinInstant
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid
import kotlin.uuid.toJavaUuid
import kotlin.uuid.toKotlinUuid

/**
 * Returns the conversion of a type from Kotlin's library. Each also reads the form that it has
 * without this module, which is that of its fields.
 */
internal fun standardConversionOf(type: JavaType): Conversion? =
    // By name, so that only the classes in use get loaded.
    when (type.raw.name) {
        "kotlin.UByte" ->
            via(UByte::toLong, Long::toUByte)
                .`as`(AmqpType.UBYTE)
                .orFrom(AmqpType.BYTE, from(Byte::toUByte))
        "kotlin.UShort" ->
            via(UShort::toLong, Long::toUShort)
                .`as`(AmqpType.USHORT)
                .orFrom(AmqpType.SHORT, from(Short::toUShort))
        "kotlin.UInt" ->
            via(UInt::toLong, Long::toUInt)
                .`as`(AmqpType.UINT)
                .orFrom(AmqpType.INT, from(Int::toUInt))
        "kotlin.ULong" ->
            via<ULong, UnsignedLong>(
                    { UnsignedLong.ofBits(it.toLong()) },
                    { it.toLong().toULong() },
                )
                .orFrom(AmqpType.LONG, from(Long::toULong))
        "kotlin.UByteArray" -> via(UByteArray::asByteArray, ByteArray::asUByteArray)
        "kotlin.UShortArray" ->
            array<UShortArray, UShort>({ it.toTypedArray() }, { it.toUShortArray() })
        "kotlin.UIntArray" -> array<UIntArray, UInt>({ it.toTypedArray() }, { it.toUIntArray() })
        "kotlin.ULongArray" ->
            array<ULongArray, ULong>({ it.toTypedArray() }, { it.toULongArray() })
        "kotlin.time.Duration" -> durations()
        "kotlin.time.Instant" -> instants()
        "kotlin.uuid.Uuid" -> uuids()
        else -> tupleConversionOf(type)
    }

/** Their own fields are out of reach on the module path. */
private fun tupleConversionOf(type: JavaType): Conversion? =
    when (type.raw) {
        Pair::class.java ->
            Conversion.of<Pair<*, *>, Two<*, *>>(
                JavaType(Two::class.java, type.arguments),
                { Two(it.first, it.second) },
                { it.first to it.second },
            )
        Triple::class.java ->
            Conversion.of<Triple<*, *, *>, Three<*, *, *>>(
                JavaType(Three::class.java, type.arguments),
                { Three(it.first, it.second, it.third) },
                { Triple(it.first, it.second, it.third) },
            )
        else -> null
    }

private class Two<A, B>(val first: A, val second: B)

private class Three<A, B, C>(val first: A, val second: B, val third: C)

private class InstantFields(val epochSeconds: Long, val nanosecondsOfSecond: Int)

private class UuidFields(val mostSignificantBits: Long, val leastSignificantBits: Long)

private fun durations(): Conversion {
    // The lowest bit of the field tells the unit.
    val field =
        from<Long> { if (it and 1 == 0L) (it shr 1).nanoseconds else (it shr 1).milliseconds }
    return via(Duration::toJavaDuration, ::exactDuration)
        .orFrom(AmqpType.LONG, field)
        .orFrom(AmqpType.ULONG, field)
}

private fun exactDuration(java: java.time.Duration): Duration =
    java.toKotlinDuration().also {
        require(it.toJavaDuration() == java) { "Kotlin would round it" }
    }

private fun instants(): Conversion =
    via(Instant::toJavaInstant, java.time.Instant::toKotlinInstant)
        .orFrom(
            AmqpType.MAP,
            from<InstantFields> {
                java.time.Instant.ofEpochSecond(it.epochSeconds, it.nanosecondsOfSecond.toLong())
                    .toKotlinInstant()
            },
        )

private fun uuids(): Conversion =
    via(Uuid::toJavaUuid, java.util.UUID::toKotlinUuid)
        .orFrom(
            AmqpType.MAP,
            from<UuidFields> { Uuid.fromLongs(it.mostSignificantBits, it.leastSignificantBits) },
        )

private inline fun <T : Any, reified U : Any> via(
    crossinline toWire: (T) -> U,
    crossinline fromWire: (U) -> T,
): Conversion = Conversion.of<T, U>(U::class.javaObjectType, { toWire(it) }, { fromWire(it) })

/** Returns a form that is only read. */
private inline fun <reified U : Any> from(crossinline fromWire: (U) -> Any): Conversion =
    via<Any, U>({ error("Never written") }, fromWire)

private inline fun <T : Any, reified E : Any> array(
    crossinline toWire: (T) -> Array<E>,
    crossinline fromWire: (Array<E>) -> T,
): Conversion {
    val element = JavaType(E::class.java, emptyList(), true)
    return Conversion.of<T, Array<E>>(
        JavaType(element.raw.arrayType(), listOf(element)),
        Function { toWire(it) },
        Function { fromWire(it) },
    )
}
