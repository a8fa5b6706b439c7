/** The commands of the tool. Its flags and exit codes are the API; these classes are not. */
@NullMarked
package dev.amqpmapper.cli;

import org.jspecify.annotations.NullMarked;
