/** The D-Bus wire format. Start at {@link dev.amqpmapper.dbus.DBusMapper}. */
@NullMarked
package dev.amqpmapper.dbus;

import org.jspecify.annotations.NullMarked;
