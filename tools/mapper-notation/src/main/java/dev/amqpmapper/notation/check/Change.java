package dev.amqpmapper.notation.check;

/**
 * A difference between the contracts, in words that hold whichever of them reads.
 *
 * @param what what changed, from old to new
 * @param advice the safe way to make the change
 */
record Change(Subject subject, String what, String advice) {}
