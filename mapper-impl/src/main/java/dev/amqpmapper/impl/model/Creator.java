package dev.amqpmapper.impl.model;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.util.List;

/**
 * How to make an object: a constructor or a static factory.
 *
 * @param handle takes one argument for each parameter; or, when {@code spread}, one array of them
 *     all
 * @param parameters the field that each parameter stands for, which may be an ignored one
 * @param spread whether there are more parameters than a method handle can have
 */
public record Creator(MethodHandle handle, List<Field> parameters, boolean spread) {}
