/** Calls a D-Bus daemon. */
@NullMarked
package dev.amqpmapper.samples.dbus;

import org.jspecify.annotations.NullMarked;
