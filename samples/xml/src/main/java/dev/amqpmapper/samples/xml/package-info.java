/** Uses classes that the build generates from XML. */
@NullMarked
package dev.amqpmapper.samples.xml;

import org.jspecify.annotations.NullMarked;
