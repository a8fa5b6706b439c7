package dev.amqpmapper.notation.model;

import dev.amqpmapper.notation.text.Place;

/** A {@code choice} element. */
public record ChoiceDef(String name, String value, Doc doc, Place place) {}
