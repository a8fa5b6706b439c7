package dev.amqpmapper.kotlin

import dev.amqpmapper.AmqpMapper
import dev.amqpmapper.Mapper
import dev.amqpmapper.amp.AmpMapper
import dev.amqpmapper.dbus.DBusMapper
import dev.amqpmapper.msgpack.MessagePackMapper
import dev.amqpmapper.testing.Generation
import dev.amqpmapper.testing.Hex.bytes
import dev.amqpmapper.testing.Hex.hex
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy

val amqp: AmqpMapper = AmqpMapper.builder().generatedCode(Generation.ON).build()
val strict: AmqpMapper = AmqpMapper.builder().generatedCode(Generation.ON).strict(true).build()
val pack: Mapper = MessagePackMapper.builder().generatedCode(Generation.ON).build()
val amp: Mapper = AmpMapper.builder().generatedCode(Generation.ON).build()
val dbus: Mapper = DBusMapper.builder().generatedCode(Generation.ON).build()
val allFormats = listOf(amqp, pack, amp, dbus)

inline fun <reified T> Mapper.again(value: T): T = read<T>(write<T>(value))

/** Reads what another program sent as a map. */
inline fun <reified T> Mapper.from(vararg fields: Pair<String, Any?>): T =
    read<T>(write<Map<String, Any?>>(mapOf(*fields)))

inline fun <reified T> assertWire(value: T, expected: String) {
    assertThat(hex(amqp.write<T>(value))).isEqualTo(hex(bytes(expected)))
    assertThat<Any?>(strict.read<T>(bytes(expected))).isEqualTo(value)
}

inline fun <reified E : Throwable> assertFails(start: String, noinline action: () -> Any?) {
    assertThatThrownBy { action() }.isInstanceOf(E::class.java).hasMessageStartingWith(start)
}
