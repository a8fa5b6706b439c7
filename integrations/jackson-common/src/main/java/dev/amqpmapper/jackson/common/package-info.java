/**
 * AMQP seen as JSON-like tokens, with no mention of Jackson's own types, so that the dataformats
 * for Jackson 2 and 3 are thin. Nothing here is for users, and any of it may change.
 */
@NullMarked
package dev.amqpmapper.jackson.common;

import org.jspecify.annotations.NullMarked;
