package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.error.ModelException
import dev.amqpmapper.impl.model.Access
import dev.amqpmapper.impl.model.JavaType
import dev.amqpmapper.impl.model.Language
import dev.amqpmapper.impl.model.Trace
import java.lang.reflect.Field
import java.lang.reflect.Modifier
import java.util.function.Predicate
import kotlin.metadata.KmProperty
import kotlin.metadata.Modality
import kotlin.metadata.isLateinit
import kotlin.metadata.jvm.fieldSignature
import kotlin.metadata.modality

/** Returns the property that a field backs, or null if it backs none. */
internal val Field.property: KmProperty?
    get() = declaringClass.metadata?.properties?.find { it.fieldSignature?.name == name }

/** Returns what a property's field holds, with no regard to any default. */
internal fun memberOf(
    owner: JavaType,
    field: Field,
    property: KmProperty,
    access: Access,
): Language.Member {
    val java = owner.resolveIn(field.declaringClass, field.genericType)
    val type = Types(owner.`as`(field.declaringClass)).of(property.returnType, java)
    val valueClass = ValueClass.of(type.raw, access)
    if (valueClass != null && !type.nonNull && valueClass.holdsNull(type)) {
        throw field.mistake(
            "it has two levels of null, and one cannot stand for both",
            "Make it non-null",
        )
    }
    val erased = valueClass?.takeIf { type.raw != java.raw }
    return Language.Member(
        if (property.isLateinit) type.nullable() else type,
        true,
        false,
        erased?.box(!type.nonNull),
        erased?.unbox(!type.nonNull),
    )
}

private fun Field.mistake(problem: String, fix: String) =
    ModelException("${declaringClass.simpleName}.${name.removeSuffix(DELEGATE)}", problem, fix)

private const val DELEGATE = "\$delegate"

/** Works out what Kotlin makes of each field of a class and its superclasses. */
internal class Members(
    private val type: JavaType,
    private val mapped: Predicate<Field>,
    private val access: Access,
) {
    private val primary = PrimaryConstructor.of(type.raw)
    private val trace by lazy {
        Trace.ofFields(primary?.fullest ?: type.raw.declaredConstructors.first())
    }

    /** The subclass's come first. */
    private val fields =
        generateSequence<Class<*>>(type.raw) { it.superclass }
            .filter { it.metadata != null }
            .flatMap { it.declaredFields.asSequence() }
            .filter { !Modifier.isStatic(it.modifiers) && mapped.test(it) }
            .toList()

    fun all(): Map<Field, Language.Member> =
        fields.mapNotNull { field -> of(field)?.let { field to it } }.toMap()

    private fun of(field: Field): Language.Member? {
        val property = field.property
        return when {
            DELEGATE in field.name -> leftOut(field).also { requireNoState(field) }
            property == null -> null
            isOverridden(field, property) -> leftOut(field)
            else ->
                memberOf(type, field, property, access).let {
                    Language.Member(
                        it.type,
                        true,
                        hasDefault(field, property, it.type),
                        it.box,
                        it.unbox,
                    )
                }
        }
    }

    private fun leftOut(field: Field) =
        Language.Member(JavaType.of(field.type), false, false, null, null)

    /**
     * A lazy value is worked out again, and a delegate that is a property too is written as that.
     */
    private fun requireNoState(delegate: Field) {
        if (delegate.type == Lazy::class.java || trace.repeatsAnother(delegate.name)) return
        throw if (delegate.isSynthetic) {
            ModelException(
                type.raw.simpleName,
                "it delegates to a ${delegate.type.simpleName} that is no property, and would be lost",
                "Make that a val of the primary constructor",
            )
        } else {
            delegate.mistake(
                "its value is in a delegate, which cannot be mapped",
                "Use a plain property, or leave it out with @delegate:Transient",
            )
        }
    }

    /** An override has a field of its own, and nothing reads the first any more. */
    private fun isOverridden(field: Field, property: KmProperty) =
        property.modality == Modality.OPEN && fields.first { it.name == field.name } != field

    /** A default of null is what the property gets anyway, so it need not be asked for. */
    private fun hasDefault(field: Field, property: KmProperty, declared: JavaType): Boolean {
        val parameter = primary?.indexOf(property.name) ?: -1
        return when {
            property.isLateinit || (parameter >= 0 && primary?.hasDefault(parameter) == false) ->
                false
            else -> declared.nonNull || !trace.defaultsToNull(field.name, parameter)
        }
    }
}
