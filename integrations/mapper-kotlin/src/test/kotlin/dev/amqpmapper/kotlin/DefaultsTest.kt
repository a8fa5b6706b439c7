package dev.amqpmapper.kotlin

import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.annotation.AmqpField
import dev.amqpmapper.error.DecodeException
import dev.amqpmapper.error.EncodeException
import dev.amqpmapper.testing.Hex.bytes
import dev.amqpmapper.value.AmqpType
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

class DefaultsTest {
    @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
    data class Account(
        val name: String,
        val seats: Int = 5,
        val label: String = "$name/$seats",
        val plan: String? = "free",
    )

    @Test
    fun `an absent field takes its default, which may use other arguments`() {
        for (mapper in allFormats) {
            assertThat(mapper.from<Account>("name" to "a"))
                .isEqualTo(Account("a", 5, "a/5", "free"))
            assertThat(mapper.from<Account>("seats" to 2, "name" to "a"))
                .isEqualTo(Account("a", 2, "a/2", "free"))
        }
    }

    @Test
    fun `null is null where that is allowed, and otherwise the default`() {
        for (mapper in listOf(amqp, pack)) {
            assertThat(
                    mapper.from<Account>(
                        "name" to "a",
                        "seats" to null,
                        "label" to null,
                        "plan" to null,
                    )
                )
                .isEqualTo(Account("a", plan = null))
        }
    }

    @Test
    fun `a format with no null refuses one that would read as the default`() {
        assertFails<EncodeException>(
            "AMP has no null, and a property that is left out would read back as its default at Account.plan"
        ) {
            amp.write(Account("a", plan = null))
        }
    }

    @AmqpComposite data class Plan(val id: Int, val name: String? = "free")

    @AmqpComposite data class Note(val id: Int, val text: String? = null, val by: String?)

    @AmqpComposite data class Echo(val first: String?, val second: String? = first)

    @Test
    fun `a last null is written only where it differs from the default`() {
        assertWire(Plan(1, null), "c00402 5401 40")
        assertWire(Echo("a", null), "c00502 a101'a' 40")
        assertWire(Note(1, null, null), "c00301 5401")
        assertThat(amqp.read<Plan>(bytes("c00301 5401"))).isEqualTo(Plan(1, "free"))
    }

    class Bean(val id: Int) {
        var retries = 3
        var region: String? = "eu"
        var note: String? = null
        val tags = mutableListOf("new")
        val double = 2 * id
        lateinit var owner: String

        fun hasOwner() = ::owner.isInitialized
    }

    @Test
    fun `a property in the body keeps its initial value`() {
        val bean = amqp.from<Bean>("id" to 4)
        assertThat(bean)
            .extracting("retries", "region", "note", "tags", "double")
            .containsExactly(3, "eu", null, listOf("new"), 8)
        assertThat(amqp.again(bean).hasOwner()).isFalse()

        bean.region = null
        bean.owner = "o"
        bean.tags.clear()
        assertThat(amqp.again(bean)).usingRecursiveComparison().isEqualTo(bean)
    }

    data class Cached(val id: Int, @Transient val cache: MutableList<Int> = mutableListOf(id))

    @Test
    fun `a transient parameter takes its default`() {
        assertThat(amqp.again(Cached(1, mutableListOf(9)))).isEqualTo(Cached(1))
    }

    @Suppress("LongParameterList")
    class Wide(
        val a0: Int = 0,
        val a1: Int = 1,
        val a2: Int = 2,
        val a3: Int = 3,
        val a4: Int = 4,
        val a5: Int = 5,
        val a6: Int = 6,
        val a7: Int = 7,
        val b0: Int = 0,
        val b1: Int = 1,
        val b2: Int = 2,
        val b3: Int = 3,
        val b4: Int = 4,
        val b5: Int = 5,
        val b6: Int = 6,
        val b7: Int = 7,
        val c0: Int = 0,
        val c1: Int = 1,
        val c2: Int = 2,
        val c3: Int = 3,
        val c4: Int = 4,
        val c5: Int = 5,
        val c6: Int = 6,
        val c7: Int = 7,
        val d0: Int = 0,
        val d1: Int = 1,
        val d2: Int = 2,
        val d3: Int = 3,
        val d4: Int = 4,
        val d5: Int = 5,
        val d6: Int = 6,
        val d7: Int = 7,
        val e0: Long = 8,
        val e1: Double = 9.0,
    )

    @Test
    fun `there may be more than 32 defaults`() {
        assertThat(amqp.from<Wide>("a1" to 11, "e0" to 12))
            .usingRecursiveComparison()
            .isEqualTo(Wide(a1 = 11, e0 = 12))
    }

    @AmqpComposite(code = [5])
    data class Annotated(
        @AmqpField(type = AmqpType.SYMBOL, mandatory = true) val kind: String = "k",
        @AmqpField(multiple = true) val tags: List<String>,
        @AmqpField(defaultValue = ["7"]) val rank: Int,
    )

    @Test
    fun `annotations need no use-site target`() {
        assertWire(Annotated("a", emptyList(), 1), "005305 c00703 a301'a' 40 5401")
        assertThat(amqp.read<Annotated>(bytes("005305 c00401 a301'a'")))
            .isEqualTo(Annotated("a", emptyList(), 7))
        assertFails<DecodeException>("Mandatory field has no value at Annotated.kind") {
            amqp.read<Annotated>(bytes("00530545"))
        }
    }
}
