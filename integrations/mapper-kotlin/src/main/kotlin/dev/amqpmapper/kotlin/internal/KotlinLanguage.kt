package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.impl.model.Access
import dev.amqpmapper.impl.model.Conversion
import dev.amqpmapper.impl.model.Creator
import dev.amqpmapper.impl.model.JavaType
import dev.amqpmapper.impl.model.Language
import java.lang.reflect.Field
import java.util.function.Predicate
import kotlin.metadata.ClassKind
import kotlin.metadata.kind

/** Tells the mapper what the metadata of a Kotlin class says. */
internal class KotlinLanguage : Language {
    override fun conversionOf(type: JavaType, access: Access): Conversion? =
        standardConversionOf(type) ?: ValueClass.of(type.raw, access)?.conversion(type)

    override fun subclassesOf(type: Class<*>): List<Class<*>> =
        type.metadata?.sealedSubclasses.orEmpty().map { classNamed(it, type) }

    override fun membersOf(
        type: JavaType,
        mapped: Predicate<Field>,
        access: Access,
    ): Map<Field, Language.Member> = Members(type, mapped, access).all()

    override fun creatorOf(type: Class<*>, fields: List<Field>, access: Access): Creator? =
        when (type.metadata?.kind) {
            ClassKind.OBJECT -> singleton(type.getDeclaredField("INSTANCE"))
            ClassKind.COMPANION_OBJECT ->
                singleton(type.declaringClass.getDeclaredField(type.simpleName))
            else -> PrimaryConstructor.of(type)?.creator(fields, access)
        }

    private fun singleton(instance: Field) =
        Creator(instance, emptyList(), emptyMap(), null, emptySet(), null, true)
}
