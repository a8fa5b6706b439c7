package dev.amqpmapper.kotlin

import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.annotation.AmqpIgnore
import dev.amqpmapper.error.DecodeException
import dev.amqpmapper.error.ModelException
import dev.amqpmapper.testing.Hex.bytes
import kotlin.properties.Delegates
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** The tests are compiled for Java 8, whose class files do not say that a class is sealed. */
class ClassesTest {
    sealed interface State {
        @AmqpComposite(code = [1]) object Idle : State

        @AmqpComposite(code = [2]) data object Done : State

        @AmqpComposite(code = [3]) companion object Unknown : State
    }

    sealed class Working(open val job: String, val kind: String) : State

    @AmqpComposite(code = [4]) data class Busy(override val job: String) : Working(job, "busy")

    @AmqpComposite(code = [5]) data object Warming : Working("none", "warm")

    @Test
    fun `sealed types are known, and an object stays single`() {
        assertThat(State::class.java.isSealed).isFalse()
        val states = listOf(State.Idle, State.Done, State.Unknown, Warming)
        assertWire<List<State>>(
            states.take(2) + Busy("j"),
            "c01803 00530145 00530245 005304 c00a02 a104'busy' a101'j'",
        )
        for (mapper in listOf(amqp, pack)) {
            mapper.again<List<State>>(states).zip(states).forEach { (read, state) ->
                assertThat(read).isSameAs(state)
            }
        }
    }

    open class Counter(var hits: Int)

    object Global : Counter(1)

    @Test
    fun `a message does not change an object`() {
        assertFails<DecodeException>("Counter.hits ") { amqp.from<Global>("hits" to 2) }
        assertThat(Global.hits).isEqualTo(1)
    }

    @AmqpComposite
    class Report(val rows: List<Int>) {
        val total by lazy { rows.sum() }
    }

    @Test
    fun `a lazy value is left out`() {
        assertThat(amqp.write(Report(listOf(1)))).isEqualTo(bytes("c00601 c003015401"))
        allFormats.forEach { assertThat(it.again(Report(listOf(1, 2))).total).isEqualTo(3) }
    }

    sealed interface Named {
        val name: String
    }

    @AmqpComposite(code = [6]) data class Person(override val name: String) : Named

    class Observed {
        var name by Delegates.observable("") { _, _, _ -> }
    }

    class Hidden(person: Person) : Named by person

    @AmqpComposite(code = [7]) class Shown(private val person: Person) : Named by person

    class Backed(val values: Map<String, String>) {
        val name by values
    }

    @Test
    fun `any other delegate keeps its state or is refused`() {
        assertThat(amqp.again(Shown(Person("a"))).name).isEqualTo("a")
        assertThat(amqp.again(Backed(mapOf("name" to "a"))).name).isEqualTo("a")
        assertFails<ModelException>(
            "Observed.name: its value is in a delegate, which cannot be mapped"
        ) {
            amqp.write(Observed())
        }
        assertFails<ModelException>("Hidden: it delegates to a Person that is no property") {
            amqp.write(Hidden(Person("a")))
        }
    }

    class Tags(val all: List<String>) : List<String> by all {
        companion object {
            @JvmStatic fun copyOf(all: List<String>) = Tags(all)
        }
    }

    @Test
    fun `a collection that delegates is that collection`() {
        val bytes = bytes("c00401 a101'a'")
        assertThat(amqp.write(Tags(listOf("a")))).isEqualTo(bytes)
        assertThat(amqp.read<Tags>(bytes).all).containsExactly("a")
    }

    open class Base<T>(val id: T)

    class Derived(id: Long, val name: String = "n") : Base<Long>(id)

    class Renamed(text: String) {
        val title = text
    }

    class Price(cents: Long) {
        val cents = cents * 100
    }

    @Test
    fun `a parameter need not be a property`() {
        assertThat(amqp.from<Derived>("id" to 1)).extracting("id", "name").containsExactly(1L, "n")
        assertThat(amqp.again(Renamed("t")).title).isEqualTo("t")
        assertFails<DecodeException>("Price.cents was read as 500") { amqp.again(Price(5)) }
    }

    class Aliased(text: String = "t") {
        val title = text
    }

    @Test
    fun `a default holds whatever its parameter is called`() {
        assertThat(amqp.from<Aliased>().title).isEqualTo("t")
    }

    class Volume(var level: Int = 0, var name: String = "") {
        init {
            if (level > 10) level = 10
            name = name.trim()
        }
    }

    @Test
    fun `a var keeps what it was given after init`() {
        val volume = Volume()
        volume.level = 11
        volume.name = " a "
        assertThat(amqp.again(volume)).extracting("level", "name").containsExactly(11, " a ")
    }

    class Button(
        val label: String,
        @AmqpIgnore val onClick: () -> String = { "clicked" },
        @AmqpIgnore val load: (suspend (Int) -> Unit)? = null,
    )

    @Test
    fun `a function that is left out takes its default`() {
        assertThat(amqp.again(Button("b", { "other" })).onClick()).isEqualTo("clicked")
    }
}
