package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.error.ModelException
import java.util.Collections
import java.util.WeakHashMap
import kotlin.metadata.KmClass
import kotlin.metadata.jvm.KotlinClassMetadata

/** Metadata names classes and holds none, so this keeps no class loader alive. */
private val parsed = Collections.synchronizedMap(WeakHashMap<Class<*>, KmClass>())

/** What the compiler recorded of a class, or null if it is no Kotlin class. */
internal val Class<*>.metadata: KmClass?
    get() = parsed[this] ?: parse(this)?.also { parsed[this] = it }

private fun parse(type: Class<*>): KmClass? {
    val annotation = type.getDeclaredAnnotation(Metadata::class.java) ?: return null
    try {
        // Lenient reading takes the classes of a compiler that is newer than the library.
        return (KotlinClassMetadata.readLenient(annotation) as? KotlinClassMetadata.Class)?.kmClass
    } catch (e: IllegalArgumentException) {
        throw ModelException(
            type.simpleName,
            "its Kotlin metadata cannot be read",
            "Use a version of kotlin-metadata-jvm that is as new as your compiler",
            e,
        )
    }
}

/**
 * Loads a class by its name in metadata, such as `shop/Order.Line`, as another class sees it. The
 * types of Kotlin's own that hold no data and have no class, such as functions, stand as `Any`.
 */
internal fun classNamed(name: String, seenFrom: Class<*>): Class<*> {
    val binary = name.removePrefix(".").replace('.', '$').replace('/', '.')
    if (!name.startsWith("kotlin/")) return Class.forName(binary, false, seenFrom.classLoader)
    val builtIn = name.removePrefix("kotlin/").removePrefix("collections/").replace("Mutable", "")
    return BUILT_IN[builtIn]
        ?: runCatching { Class.forName(binary, false, seenFrom.classLoader) }
            .getOrDefault(Any::class.java)
}

/** The classes that Kotlin has in name only. */
private val BUILT_IN: Map<String, Class<*>> =
    listOf(
            Any::class,
            String::class,
            CharSequence::class,
            Number::class,
            Comparable::class,
            Enum::class,
            Throwable::class,
            Boolean::class,
            Char::class,
            Byte::class,
            Short::class,
            Int::class,
            Long::class,
            Float::class,
            Double::class,
            BooleanArray::class,
            CharArray::class,
            ByteArray::class,
            ShortArray::class,
            IntArray::class,
            LongArray::class,
            FloatArray::class,
            DoubleArray::class,
            Iterable::class,
            Collection::class,
            List::class,
            Set::class,
            Map::class,
        )
        .associate { it.simpleName.orEmpty() to it.javaObjectType } +
        mapOf(
            "Map.Entry" to Map.Entry::class.java,
            "Array" to Array<Any>::class.java,
            "Nothing" to Void::class.java,
        )
