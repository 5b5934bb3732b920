package org.merq.fix;

/**
 * What was done to one assembly.
 *
 * @param checksum that of the new assembly
 * @param skipped the findings that are listed but were not acted on
 */
public record Repairs(
    String checksum, long edits, long removals, long removedBases, long breaks, long skipped) {}
