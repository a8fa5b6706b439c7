/** The goals of the Maven plugin. Their names and parameters are kept; the classes are no API. */
@NullMarked
package dev.amqpmapper.maven;

import org.jspecify.annotations.NullMarked;
