package dev.amqpmapper.kotlin

import dev.amqpmapper.AmqpCodec
import dev.amqpmapper.AmqpMapper
import dev.amqpmapper.TypeRef
import dev.amqpmapper.error.DecodeException
import dev.amqpmapper.stream.AmqpReader
import dev.amqpmapper.stream.AmqpWriter
import dev.amqpmapper.testing.Hex.bytes
import java.nio.ByteBuffer
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class NullabilityTest {
    data class Needs(val name: String, val seats: Int)

    @Test
    fun `a non-null property with no default must have a value`() {
        val reason = "The property has no value, and is neither nullable nor has a default"
        for (mapper in listOf(amqp, pack, amp)) {
            assertFails<DecodeException>("$reason at Needs.seats") {
                mapper.from<Needs>("name" to "a")
            }
            assertFails<DecodeException>("$reason at Needs.name") {
                mapper.from<Needs>("seats" to 1)
            }
        }
        assertFails<DecodeException>("$reason at Needs.seats") {
            amqp.from<Needs>("name" to "a", "seats" to null)
        }
    }

    data class Page<T>(val items: List<T>, val first: T?)

    class Bounded<T : Any>(val item: T)

    @Suppress("LongParameterList")
    class Nested(
        val list: List<String> = emptyList(),
        val map: Map<String, Set<Int>> = emptyMap(),
        val array: Array<String> = emptyArray(),
        val any: List<Any> = emptyList(),
        val page: Page<String>? = null,
        val pair: Pair<String, Int?>? = null,
        val loose: List<String?> = emptyList(),
        val loosePage: Page<String?>? = null,
    )

    private val holdsNull = listOf(null)

    @Test
    fun `type arguments are held to it, however deep`() {
        val cases =
            mapOf(
                "list[0]" to ("list" to holdsNull),
                "map[\"k\"]" to ("map" to mapOf("k" to null)),
                "map[\"k\"][0]" to ("map" to mapOf("k" to holdsNull)),
                "array[0]" to ("array" to holdsNull),
                "any[0]" to ("any" to holdsNull),
                "page.items[0]" to ("page" to mapOf("items" to holdsNull)),
            )
        for (mapper in listOf(amqp, pack)) {
            for ((path, field) in cases) {
                assertFails<DecodeException>(
                    "Found null, but the type is not nullable at Nested.$path "
                ) {
                    mapper.from<Nested>(field)
                }
            }
            assertFails<DecodeException>("The property has no value") {
                mapper.from<Nested>("pair" to mapOf("second" to 1))
            }
            assertFails<DecodeException>("The property has no value") { mapper.from<Bounded<*>>() }
        }
    }

    @Test
    fun `a nullable argument takes null`() {
        val read =
            amqp.from<Nested>(
                "loose" to holdsNull,
                "loosePage" to mapOf("items" to holdsNull),
                "page" to mapOf("items" to listOf("a")),
            )
        assertThat(read)
            .extracting("loose", "loosePage", "page")
            .containsExactly(holdsNull, Page(holdsNull, null), Page(listOf("a"), null))
    }

    @Test
    fun `a reified type is held to it too`() {
        val list = bytes("c00201 40")
        assertThat(amqp.read<List<Needs?>>(list)).isEqualTo(holdsNull)
        assertThat(amqp.read<List<*>>(ByteBuffer.wrap(list))).isEqualTo(holdsNull)
        assertThat(amqp.read<Needs?>(bytes("40").inputStream())).isNull()
        assertThat(amqp.read<Array<Int>>(bytes("c00301 5401"))).containsExactly(1)
        assertFails<DecodeException>("Found null, but the type is not nullable at [0]") {
            amqp.read<List<Needs>>(list)
        }
        assertFails<DecodeException>("Found null, but Needs is not nullable") {
            amqp.read<Needs>(bytes("40"))
        }
    }

    @Test
    fun `a codec for a generic type serves it whatever it allows`() {
        val joined =
            object : AmqpCodec<List<String>> {
                override fun write(writer: AmqpWriter, value: List<String>) {
                    writer.writeString(value.joinToString(","))
                }

                override fun read(reader: AmqpReader) = reader.readString().split(",")
            }
        val mapper = AmqpMapper.builder().codec(object : TypeRef<List<String>>() {}, joined).build()
        assertThat(mapper.from<Nested>("list" to "a,b").list).containsExactly("a", "b")
    }
}
