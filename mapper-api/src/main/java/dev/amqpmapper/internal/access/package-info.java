/** What our other modules may see of the public classes, and users may not. Not API. */
@NullMarked
package dev.amqpmapper.internal.access;

import org.jspecify.annotations.NullMarked;
