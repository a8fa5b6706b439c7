package dev.amqpmapper.cli.model;

import dev.amqpmapper.cli.text.Place;

/** A {@code choice} element. */
public record ChoiceDef(String name, String value, Doc doc, Place place) {}
