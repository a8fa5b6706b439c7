package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.annotation.AmqpComposite
import dev.amqpmapper.annotation.AmqpField
import dev.amqpmapper.annotation.AmqpRestricted
import dev.amqpmapper.error.ModelException
import dev.amqpmapper.impl.model.Access
import dev.amqpmapper.impl.model.Conversion
import dev.amqpmapper.impl.model.JavaType
import dev.amqpmapper.impl.model.Language
import dev.amqpmapper.value.AmqpType
import java.lang.invoke.MethodHandle
import java.lang.invoke.MethodHandles
import java.lang.invoke.MethodType
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import java.util.Objects
import java.util.function.Function

internal val Class<*>.isValueClass: Boolean
    get() =
        isAnnotationPresent(JvmInline::class.java) ||
            (classLoader != null && declaredMethods.any { it.name == "box-impl" })

/** A value class. A property of one is erased to what it holds, and anywhere else it is boxed. */
internal class ValueClass private constructor(val type: Class<*>, private val access: Access) {
    private val field: Field = type.declaredFields.single { !Modifier.isStatic(it.modifiers) }
    private val unbox = method("unbox-impl")
    private val unboxAny = unbox.asType(UNARY)

    /** Returns what boxes an erased value, and passes null on if that means no value. */
    fun box(nullable: Boolean): MethodHandle =
        method("box-impl", field.type).let { if (nullable) passingNull(it) else it }

    fun unbox(nullable: Boolean): MethodHandle = if (nullable) passingNull(unbox) else unbox

    fun contentOf(boxed: Any?): Any? = unboxAny.invokeExact(boxed)

    fun holdsNull(declared: JavaType): Boolean =
        standardConversionOf(declared) == null && !content(declared).type.nonNull

    /** Returns the conversion to what it holds. Reading runs its `init` block. */
    fun conversion(declared: JavaType): Conversion {
        val content = content(declared)
        val create = then(method("constructor-impl", field.type), box(false))
        val toWire = content.box?.let { then(unbox, it) } ?: unbox
        val read = function(content.unbox?.let { then(it, create) } ?: create)
        return Conversion(
            content.type,
            wireType(),
            function(toWire)::apply,
            { checkNotNull(read.apply(it)) },
            !content.type.nonNull,
            emptyMap(),
        )
    }

    private fun content(declared: JavaType): Language.Member =
        memberOf(declared, field, checkNotNull(field.property), access)

    private fun wireType(): AmqpType? {
        val restricted = type.getAnnotation(AmqpRestricted::class.java)
        val described =
            restricted != null &&
                (restricted.descriptor.isNotEmpty() || restricted.code.isNotEmpty())
        if (described || type.isAnnotationPresent(AmqpComposite::class.java)) {
            throw ModelException(
                type.simpleName,
                "it is a value class, which is written as the bare value that it holds",
                "Make it a data class, or remove its descriptor or @AmqpComposite",
            )
        }
        return listOf(field.getAnnotation(AmqpField::class.java)?.type, restricted?.source).find {
            it != null && it != AmqpType.NULL
        }
    }

    private fun method(name: String, vararg parameters: Class<*>) =
        access.handle(type.getDeclaredMethod(name, *parameters))

    companion object {
        private val UNARY = MethodType.genericMethodType(1)

        fun of(type: Class<*>, access: Access): ValueClass? =
            if (type.isValueClass) ValueClass(type, access) else null

        private fun then(first: MethodHandle, second: MethodHandle) =
            MethodHandles.filterReturnValue(first.asType(UNARY), second.asType(UNARY))

        private fun function(handle: MethodHandle): Function<Any?, Any?> {
            val exact = handle.asType(UNARY)
            return Function { exact.invokeExact(it) }
        }

        private fun passingNull(handle: MethodHandle): MethodHandle {
            val test = MethodType.methodType(Boolean::class.java, Any::class.java)
            val isNull =
                MethodHandles.publicLookup().findStatic(Objects::class.java, "isNull", test)
            return MethodHandles.guardWithTest(
                isNull,
                MethodHandles.identity(Any::class.java),
                handle.asType(UNARY),
            )
        }
    }
}
