package org.merq.fix;

import org.jspecify.annotations.Nullable;

/**
 * One finding, in the 0-based, half-open coordinates of the assembly that was evaluated.
 *
 * @param before the bases that an edit replaces; empty for other actions
 * @param refusal why the change is not made, or null if it is
 * @param line its place in its track
 * @param id that of its fault, if faults.tsv can have one
 */
record Proposal(
    FixAction action,
    String sequence,
    long start,
    long end,
    String kind,
    String before,
    String after,
    String evidence,
    @Nullable String refusal,
    long line,
    @Nullable String id) {

  Proposal refused(String reason) {
    return new Proposal(
        action, sequence, start, end, kind, before, after, evidence, reason, line, id);
  }

  Proposal at(long from, long to) {
    return new Proposal(
        action, sequence, from, to, kind, before, after, evidence, refusal, line, id);
  }

  long middle() {
    return (start + end) / 2;
  }
}
