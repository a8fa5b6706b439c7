/**
 * The commands of the tool. Its flags and exit codes are the API, as is the name of {@code Main},
 * by which builds start it. The other classes are not.
 */
@NullMarked
package dev.amqpmapper.cli;

import org.jspecify.annotations.NullMarked;
