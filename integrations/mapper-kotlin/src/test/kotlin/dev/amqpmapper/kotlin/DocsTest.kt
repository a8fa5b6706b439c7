package dev.amqpmapper.kotlin

import dev.amqpmapper.AmqpMapper
import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.annotation.AmqpField
import dev.amqpmapper.testing.Hex.bytes
import dev.amqpmapper.value.AmqpType
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** The code in docs/kotlin.md. */
class DocsTest {
    @AmqpComposite(descriptor = "shop:order")
    data class Order(
        val id: Long,
        @AmqpField(type = AmqpType.SYMBOL) val currency: String = "EUR",
        val note: String? = null,
    )

    @Test
    fun `the first example`() {
        val mapper = AmqpMapper.create()
        val bytes = mapper.write(Order(id = 7))
        val order = mapper.read<Order>(bytes)

        assertThat(bytes).isEqualTo(bytes("00 a30a'shop:order' c00802 5507 a303'EUR'"))
        assertThat(order).isEqualTo(Order(7))
    }

    @JvmInline value class Sku(val text: String)

    data class Line(val sku: Sku, val quantity: UInt)

    @Test
    fun `value classes`() {
        assertWire(Line(Sku("a"), 2u), "c11504 a103'sku' a101'a' a108'quantity' 5202")
    }

    sealed interface State

    @AmqpComposite(descriptor = "shop:idle") data object Idle : State

    @AmqpComposite(descriptor = "shop:busy") data class Busy(val job: String) : State

    @Test
    fun `sealed types`() {
        for (mapper in listOf(amqp, pack)) {
            val state = mapper.read<State>(mapper.write<State>(Idle))
            assertThat(state).isSameAs(Idle)
        }
    }
}
