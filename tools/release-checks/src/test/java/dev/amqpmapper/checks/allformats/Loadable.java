package dev.amqpmapper.checks.allformats;

import java.util.List;

/** A class that a test loads again, in a loader of its own. */
public record Loadable(List<String> names) {}
