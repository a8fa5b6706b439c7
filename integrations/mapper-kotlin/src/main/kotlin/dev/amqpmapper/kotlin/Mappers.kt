package dev.amqpmapper.kotlin

import dev.amqpmapper.Mapper
import dev.amqpmapper.TypeRef
import dev.amqpmapper.error.DecodeException
import dev.amqpmapper.kotlin.internal.toJavaType
import java.io.InputStream
import java.nio.ByteBuffer
import kotlin.reflect.KClass
import kotlin.reflect.KType
import kotlin.reflect.typeOf

/**
 * Reads the one value that the bytes hold, as in `mapper.read<List<Order>>(bytes)`.
 *
 * @throws DecodeException if they have a null where [T] allows none
 */
public inline fun <reified T> Mapper.read(bytes: ByteArray): T = checked(read(bytes, typeRef<T>()))

/** Reads the one value between a buffer's position and limit. */
public inline fun <reified T> Mapper.read(buffer: ByteBuffer): T =
    checked(read(buffer, typeRef<T>()))

/** Reads the next value of a stream. */
public inline fun <reified T> Mapper.read(input: InputStream): T =
    checked(read(input, typeRef<T>()))

/**
 * Writes a value as its declared type, as in `mapper.write<Shape>(circle)`. With no type argument
 * the mapper's own `write` is called, which goes by the value's class.
 */
public inline fun <reified T> Mapper.write(value: T): ByteArray = write(value, typeRef<T>())

/** Returns a type, with where its arguments allow null, for any method that takes a [TypeRef]. */
public inline fun <reified T> typeRef(): TypeRef<T & Any> = typeRefOf(typeOf<T>())

@PublishedApi
internal inline fun <reified T> checked(value: Any?): T =
    if (value == null && null !is T) throw nullFor(typeOf<T>()) else value as T

@PublishedApi
internal fun <T : Any> typeRefOf(type: KType): TypeRef<T> {
    val plain = (type.classifier as? KClass<*>)?.takeIf { type.arguments.isEmpty() }
    @Suppress("UNCHECKED_CAST")
    return TypeRef.of(plain?.javaObjectType ?: type.toJavaType().nullable()) as TypeRef<T>
}

@PublishedApi
internal fun nullFor(type: KType): DecodeException =
    DecodeException("Found null, but ${type.toJavaType()} is not nullable", 0)
