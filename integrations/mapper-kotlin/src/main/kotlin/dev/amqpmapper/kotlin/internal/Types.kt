package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.impl.model.JavaType
import kotlin.metadata.KmClassifier
import kotlin.metadata.KmType
import kotlin.metadata.isDefinitelyNonNull
import kotlin.metadata.isNullable
import kotlin.reflect.KClass
import kotlin.reflect.KType

/** Returns a reified type, marked where it rules out null. */
internal fun KType.toJavaType(): JavaType {
    val raw = (classifier as? KClass<*>)?.javaObjectType ?: return JavaType.OBJECT
    return withArguments(raw, arguments.map { it.type?.toJavaType() }, !isMarkedNullable)
}

/** A star projection, which is null among the arguments, stands for its bound. */
private fun withArguments(raw: Class<*>, given: List<JavaType?>, nonNull: Boolean): JavaType {
    val bounds = JavaType.of(raw).arguments
    val arguments = bounds.mapIndexed { i, bound -> given.getOrNull(i) ?: bound }
    return JavaType(if (raw.isArray) arguments[0].raw.arrayType() else raw, arguments, nonNull)
}

/**
 * The types that are written in one Kotlin class, whose own type arguments are those of [owner].
 */
internal class Types(private val owner: JavaType) {
    private val parameters = owner.raw.metadata?.typeParameters.orEmpty()

    /**
     * Returns the type of a field, given the one that Java sees, marked where it rules out null.
     */
    fun of(declared: KmType, java: JavaType): JavaType {
        val name = (declared.classifier as? KmClassifier.Class)?.name
        // A value class is erased to what it holds.
        val erased =
            name != null &&
                java.raw != classNamed(name, owner.raw) &&
                classNamed(name, owner.raw).isValueClass
        return if (erased) resolve(declared) else mark(declared, java)
    }

    private fun mark(declared: KmType, java: JavaType): JavaType {
        val arguments =
            java.arguments.mapIndexed { i, argument ->
                declared.arguments.getOrNull(i)?.type?.let { mark(it, argument) } ?: argument
            }
        return JavaType(java.raw, arguments, rulesOutNull(declared, java))
    }

    private fun resolve(declared: KmType): JavaType =
        when (val classifier = declared.classifier) {
            is KmClassifier.Class ->
                withArguments(
                    classNamed(classifier.name, owner.raw),
                    declared.arguments.map { argument -> argument.type?.let(::resolve) },
                    rulesOutNull(declared, JavaType.OBJECT),
                )
            else ->
                mark(declared, owner.arguments.getOrElse(indexOf(classifier)) { JavaType.OBJECT })
        }

    private fun indexOf(classifier: KmClassifier) = parameters.indexOfFirst {
        it.id == (classifier as? KmClassifier.TypeParameter)?.id
    }

    /** A type variable allows what its argument and its bound allow, and Java's types anything. */
    private fun rulesOutNull(declared: KmType, argument: JavaType): Boolean {
        val variable = parameters.getOrNull(indexOf(declared.classifier))
        return when {
            declared.isNullable || declared.flexibleTypeUpperBound != null -> false
            declared.classifier is KmClassifier.Class || declared.isDefinitelyNonNull -> true
            else ->
                argument.nonNull ||
                    variable?.upperBounds.orEmpty().any { rulesOutNull(it, JavaType.OBJECT) }
        }
    }
}
