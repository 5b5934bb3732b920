package org.merq.fix;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.merq.eval.PolishingRecord;

/**
 * What became of one assembly.
 *
 * @param skipped the faults and findings that were left
 * @param lostKmers those of the genome; empty if the reads' support is not known
 * @param takenBack the changes that the check undid
 * @param table its rows of changes.tsv, in a temporary file
 */
public record CheckedResult(
    String name,
    Repairs repairs,
    long skipped,
    OptionalLong lostKmers,
    long takenBack,
    Path table,
    PolishingRecord polishing) {}
