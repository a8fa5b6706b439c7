/**
 * How Java types bind to a format, as far as that is the same for several formats: the order of the
 * rules, scalars, enums, wrappers and subtypes. It builds on the model and on generation.
 */
@NullMarked
package dev.amqpmapper.impl.rules;

import org.jspecify.annotations.NullMarked;
