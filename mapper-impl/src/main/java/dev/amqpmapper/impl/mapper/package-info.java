/** What the mappers of all formats share: entry points, builders' settings and buffer reuse. */
@NullMarked
package dev.amqpmapper.impl.mapper;

import org.jspecify.annotations.NullMarked;
