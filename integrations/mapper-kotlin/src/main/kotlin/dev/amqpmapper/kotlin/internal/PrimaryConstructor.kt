package dev.amqpmapper.kotlin.internal

import dev.amqpmapper.impl.model.Access
import dev.amqpmapper.impl.model.Creator
import dev.amqpmapper.impl.model.JavaType
import dev.amqpmapper.impl.model.Missing
import dev.amqpmapper.impl.model.Optionals
import dev.amqpmapper.impl.model.Trace
import java.lang.invoke.MethodType
import java.lang.reflect.Constructor
import java.lang.reflect.Field
import kotlin.metadata.KmClassifier
import kotlin.metadata.KmValueParameter
import kotlin.metadata.declaresDefaultValue
import kotlin.metadata.isSecondary
import kotlin.metadata.jvm.signature

/** The primary constructor of a class, and its twin that works out default arguments. */
internal class PrimaryConstructor
private constructor(
    private val parameters: List<KmValueParameter>,
    private val plain: Constructor<*>,
) {
    private val type = plain.declaringClass
    private val masks = (parameters.size + Int.SIZE_BITS - 1) / Int.SIZE_BITS

    /** After the parameters, it takes a bit for each that is left out, and then a null. */
    private val withDefaults: Constructor<*>? =
        type.declaredConstructors.find { twin ->
            parameters.any { it.declaresDefaultValue } &&
                twin.isSynthetic &&
                twin.parameterCount == parameters.size + masks + 1 &&
                parameters.indices.all {
                    twin.parameterTypes[it] == plain.parameterTypes[it] ||
                        twin.parameterTypes[it].isValueClass
                }
        }

    /** The one that has all the code which may run. */
    val fullest: Constructor<*> = withDefaults ?: plain

    /** For each parameter, its own name if a property has that, or else where it is stored. */
    private val fieldNames: List<String?> by lazy {
        val properties = type.metadata?.properties.orEmpty().map { it.name }
        val trace by lazy { Trace.ofParameters(plain) }
        parameters.mapIndexed { i, parameter ->
            if (parameter.name in properties) parameter.name
            else trace.likelyField(i) ?: parameter.name
        }
    }

    fun indexOf(name: String): Int = fieldNames.indexOf(name)

    fun hasDefault(parameter: Int): Boolean = parameters[parameter].declaresDefaultValue

    /** Returns null if some parameter stands for no field. */
    fun creator(fields: List<Field>, access: Access): Creator? {
        val taken = fieldNames.mapIndexed { i, name ->
            fields.findLast { it.name == name && accepts(i, it) } ?: return null
        }
        val optional = taken.filterIndexed { i, _ -> hasDefault(i) }.toSet()
        return Creator(
            plain,
            taken,
            emptyMap(),
            null,
            optional,
            withDefaults?.let { call(it, access) },
            false,
        )
    }

    /** A superclass's field may be of a type variable, and so wider than the parameter. */
    private fun accepts(parameter: Int, field: Field): Boolean {
        val held = JavaType.of(type).resolveIn(field.declaringClass, field.genericType).boxed()
        return JavaType.of(plain.parameterTypes[parameter]).boxed().isAssignableFrom(held)
    }

    private fun call(twin: Constructor<*>, access: Access): Creator.Call {
        val types = twin.parameterTypes
        val handle =
            access
                .handle(twin)
                .let { it.asType(it.type().generic()) }
                .asSpreader(Array<Any>::class.java, types.size)
        val blanks = Array(types.size) { Optionals.absent(JavaType.of(types[it])) }
        val erased = parameters.mapIndexed { i, parameter ->
            valueClassOf(parameter, access)?.takeIf { it.type != types[i] }
        }
        return Creator.Call { given ->
            val arguments = blanks.clone()
            given.forEachIndexed { i, value ->
                if (value is Missing) {
                    val mask = given.size + i / Int.SIZE_BITS
                    arguments[mask] = arguments[mask] as Int or (1 shl i % Int.SIZE_BITS)
                } else {
                    val valueClass = erased[i]
                    arguments[i] =
                        if (valueClass?.type?.isInstance(value) == true) valueClass.contentOf(value)
                        else value
                }
            }
            handle.invokeExact(arguments) as Any
        }
    }

    private fun valueClassOf(parameter: KmValueParameter, access: Access): ValueClass? =
        (parameter.type.classifier as? KmClassifier.Class)?.let {
            ValueClass.of(classNamed(it.name, type), access)
        }

    companion object {
        fun of(type: Class<*>): PrimaryConstructor? {
            val primary = type.metadata?.constructors?.find { !it.isSecondary }
            val descriptor = primary?.signature?.descriptor ?: return null
            // One that takes a value class is recorded with a further parameter, and calls this
            // one.
            val types =
                MethodType.fromMethodDescriptorString(descriptor, type.classLoader)
                    .parameterList()
                    .take(primary.valueParameters.size)
            return type.declaredConstructors
                .find { it.parameterTypes.asList() == types }
                ?.let { PrimaryConstructor(primary.valueParameters, it) }
        }
    }
}
