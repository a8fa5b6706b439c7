/** Values of any format as trees that are read while they are printed. Not part of the API. */
@NullMarked
package dev.amqpmapper.cli.tree;

import org.jspecify.annotations.NullMarked;
