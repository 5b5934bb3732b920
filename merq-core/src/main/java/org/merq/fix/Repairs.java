package org.merq.fix;

import java.util.Set;

/**
 * What was done to one assembly.
 *
 * @param checksum that of the new assembly
 * @param skipped the findings that are listed but were not acted on
 * @param withheld the repairs that had changes to make, but were withheld
 */
public record Repairs(
    String checksum,
    long edits,
    long removals,
    long removedBases,
    long breaks,
    long skipped,
    Set<FixAction> withheld) {}
