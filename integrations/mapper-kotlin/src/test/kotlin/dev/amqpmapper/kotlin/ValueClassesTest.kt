@file:OptIn(ExperimentalUnsignedTypes::class, ExperimentalTime::class, ExperimentalUuidApi::class)

package dev.amqpmapper.kotlin

import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.annotation.AmqpField
import dev.amqpmapper.annotation.AmqpRestricted
import dev.amqpmapper.error.DecodeException
import dev.amqpmapper.error.ModelException
import dev.amqpmapper.testing.Hex.bytes
import dev.amqpmapper.value.AmqpType
import kotlin.time.Duration
import kotlin.time.Duration.Companion.days
import kotlin.time.Duration.Companion.seconds
import kotlin.time.ExperimentalTime
import kotlin.time.Instant
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class ValueClassesTest {
    @JvmInline
    value class Sku(val text: String) {
        init {
            require(text.isNotEmpty())
        }
    }

    @JvmInline value class Count(val value: UInt)

    @JvmInline value class Code(@AmqpField(type = AmqpType.SYMBOL) val sku: Sku)

    @JvmInline value class Batch<T>(val items: List<T>)

    @JvmInline value class Maybe(val text: String?)

    @AmqpComposite
    data class Basket(
        val first: Sku,
        val all: List<Sku>,
        val counts: Map<Sku, Count>,
        val spare: Sku?,
        val count: Count?,
        val batch: Batch<Long>,
    )

    private val basket =
        Basket(
            Sku("a"),
            listOf(Sku("b")),
            mapOf(Sku("c") to Count(1u)),
            Sku("d"),
            Count(2u),
            Batch(listOf(3)),
        )

    @Test
    fun `a value class is what it holds, wherever it stands`() {
        assertWire(basket, "c01c06 a101'a' c00401a101'b' c10602a101'c'5201 a101'd' 5202 c003015503")
        assertWire(Sku("a"), "a101'a'")
        assertWire(Code(Sku("a")), "a301'a'")
        assertThat(amqp.write(listOf<Any>(Sku("a")))).isEqualTo(bytes("c00401 a101'a'"))
        allFormats.forEach { assertThat(it.again(basket)).isEqualTo(basket) }
        basket.copy(spare = null, count = null).let { assertThat(amqp.again(it)).isEqualTo(it) }
    }

    data class Defaults(
        val sku: Sku = Sku("d"),
        val count: Count = Count(7u),
        val maybe: Maybe = Maybe("m"),
        val spare: Sku? = Sku("s"),
    ) {
        var later: Count = Count(1u)
    }

    @Test
    fun `it may have a default`() {
        assertThat(amqp.from<Defaults>("count" to 2)).isEqualTo(Defaults(count = Count(2u)))
        assertThat(amqp.from<Defaults>("sku" to "x", "maybe" to "y", "spare" to null))
            .isEqualTo(Defaults(Sku("x"), maybe = Maybe("y"), spare = null))
        assertThat(amqp.from<Defaults>("later" to 3).later).isEqualTo(Count(3u))
    }

    @AmqpComposite data class Maybes(val all: List<Maybe>, val one: Maybe = Maybe("m"))

    data class Twice(val maybe: Maybe?)

    @JvmInline @AmqpRestricted(descriptor = "ex:id") value class Described(val id: Long)

    @Test
    fun `one that holds null is a null`() {
        assertWire(Maybes(listOf(Maybe(null)), Maybe(null)), "c00602 c0020140 40")
        assertFails<ModelException>("Twice.maybe: it has two levels of null") {
            amqp.write(Twice(null))
        }
    }

    @Test
    fun `its checks run, and a descriptor is not dropped in silence`() {
        assertFails<DecodeException>("\"\" is not a valid Sku at Defaults.sku") {
            amqp.from<Defaults>("sku" to "")
        }
        assertFails<ModelException>("Described: it is a value class") { amqp.write(Described(1)) }
    }

    @AmqpComposite
    data class Unsigned(val byte: UByte, val short: UShort, val int: UInt, val long: ULong)

    @AmqpComposite data class Signed(val byte: Byte, val short: Short, val int: Int, val long: Long)

    private val largest =
        Unsigned(UByte.MAX_VALUE, UShort.MAX_VALUE, UInt.MAX_VALUE, ULong.MAX_VALUE)

    @Test
    fun `unsigned types are the wire's own`() {
        assertWire(largest, "c01404 50ff 60ffff 70ffffffff 80ffffffffffffffff")
        assertThat(pack.write(largest))
            .isEqualTo(bytes("94 ccff cdffff ceffffffff cfffffffffffffffff"))
        allFormats.forEach { assertThat(it.again(largest)).isEqualTo(largest) }
        assertFails<DecodeException>("Expected uint but found long -1") {
            amqp.read<UInt>(bytes("55ff"))
        }
        assertFails<DecodeException>("Expected ubyte but found ushort 256") {
            amqp.read<UByte>(bytes("600100"))
        }
    }

    @Test
    fun `the signed values that they have without this module still read`() {
        for (mapper in listOf(strict, pack, amp)) {
            assertThat(mapper.read<Unsigned>(mapper.write(Signed(-1, -1, -1, -1))))
                .isEqualTo(largest)
            assertThat(mapper.read<Unsigned>(mapper.write(Signed(1, 2, 3, 4))))
                .isEqualTo(Unsigned(1u, 2u, 3u, 4u))
        }
    }

    @AmqpComposite class Arrays(val bytes: UByteArray, val ints: UIntArray)

    @Test
    fun `so do their arrays`() {
        assertThat(amqp.write(Arrays(ubyteArrayOf(1u), uintArrayOf(UInt.MAX_VALUE))))
            .isEqualTo(bytes("c00c02 a00101 e0060170ffffffff"))
        for (code in listOf("70", "71")) {
            assertThat(
                    amqp.read<Arrays>(bytes("c00c02 a00101 e00601${code}ffffffff")).ints.toList()
                )
                .containsExactly(UInt.MAX_VALUE)
        }
    }

    @AmqpComposite
    data class Standard(
        val wait: Duration,
        val at: Instant,
        val id: Uuid,
        val pair: Pair<String, Long>,
    )

    private val standard =
        Standard(90.seconds, Instant.fromEpochMilliseconds(5), Uuid.fromLongs(1, 2), "a" to 1)

    @Test
    fun `times and ids are written as Java's are`() {
        assertWire(
            standard,
            "c03b04 a107'PT1M30S' 830000000000000005 98 0000000000000001 0000000000000002" +
                " c11504 a105'first' a101'a' a106'second' 5501",
        )
        allFormats.forEach { assertThat(it.again(standard)).isEqualTo(standard) }
        for (value in listOf(Triple(Duration.INFINITE, -Duration.INFINITE, 100_000.days))) {
            assertThat(amqp.again(value)).isEqualTo(value)
        }
        assertFails<DecodeException>("PT2400000H0.000000001S is not a valid Duration") {
            amqp.read<Duration>(amqp.write("PT2400000H0.000000001S"))
        }
    }

    @Test
    fun `the fields that they have without this module still read`() {
        val fields =
            listOf(
                180_000_000_000,
                mapOf<String, Any>("epochSeconds" to 0L, "nanosecondsOfSecond" to 5_000_000),
                mapOf("mostSignificantBits" to 1L, "leastSignificantBits" to 2L),
                mapOf("first" to "a", "second" to 1L),
            )
        for (mapper in listOf(strict, pack)) {
            assertThat(mapper.read<Standard>(mapper.write(fields))).isEqualTo(standard)
        }
    }
}
