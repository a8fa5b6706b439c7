package dev.amqpmapper.kotlin

import dev.amqpmapper.AmqpMapper
import dev.amqpmapper.impl.model.Language
import dev.amqpmapper.kotlin.app.Stored
import dev.amqpmapper.kotlin.app.stored
import dev.amqpmapper.testing.Generation
import dev.amqpmapper.testing.Hex
import dev.amqpmapper.testing.Jvm
import java.io.File
import kotlin.metadata.KmClass
import net.bytebuddy.ByteBuddy
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test

/** Being on the class path or the module path is all that the module needs. */
@Tag(Generation.ONCE)
class SetUpTest {
    private val own = Jvm.locationOf(Class.forName("dev.amqpmapper.kotlin.MappersKt"))
    private val program = "dev.amqpmapper.kotlin.app.AppKt"

    @Test
    fun `on the module path it is found with no requires`() {
        val needed =
            listOf(
                AmqpMapper::class,
                Language::class,
                ByteBuddy::class,
                Unit::class,
                KmClass::class,
            )
        val modules =
            (needed.map { Jvm.locationOf(it.java) } + listOf(own)).joinToString(File.pathSeparator)
        val tests = Jvm.locationOf(javaClass).toString()
        assertThat(
                Jvm.run(
                        "java",
                        listOf(
                            "-p",
                            modules,
                            "--add-modules",
                            "dev.amqpmapper.impl,kotlin.stdlib",
                            "-cp",
                            tests,
                            program,
                        ),
                    )
                    .lines()
            )
            .startsWith(WITH, "Account(plan=free)", "3")
    }

    @Test
    fun `without it the bytes are those of the fields, and errors point to it`() {
        val path = Jvm.classPath().split(File.pathSeparator).filter { File(it).toPath() != own }
        val lines =
            Jvm.run("java", listOf("-cp", path.joinToString(File.pathSeparator), program)).lines()
        assertThat(lines.subList(1, 3)).allMatch { "dependency dev.amqpmapper:mapper-kotlin" in it }
        assertThat(amqp.read<Stored>(Hex.bytes(lines[0]))).isEqualTo(stored)
        assertThat(lines[0]).startsWith("c0220354ff81")
    }

    private companion object {
        const val WITH = "c0220370ffffffffa10450543153c11404a10566697273745401a1067365636f6e645402"
    }
}
