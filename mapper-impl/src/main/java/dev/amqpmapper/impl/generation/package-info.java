/**
 * The direct path: code generated for each class that works on the bytes themselves, with the
 * position in a local.
 *
 * <p>It defines no behaviour. Each step either does just what the general path would, or
 * <em>declines</em>, having run none of the user's code. The container around a declined value then
 * {@linkplain dev.amqpmapper.impl.generation.HandOver hands it over} to the general path, and goes
 * on after it.
 */
@NullMarked
package dev.amqpmapper.impl.generation;

import org.jspecify.annotations.NullMarked;
