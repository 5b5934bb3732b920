package org.merq.contiguity;

import java.util.List;
import java.util.Optional;
import org.merq.position.Interval;

/**
 * The telomeric repeats of one assembly.
 *
 * @param motif the one given or discovered; empty if no repeat marks the sequences' ends
 * @param tracts in the assembly's order
 * @param t2tSequences those with a telomere at both ends
 * @param gaplessT2tSequences those among them that have no gap
 */
public record Telomeres(
    Optional<Motif> motif, List<Tract> tracts, long t2tSequences, long gaplessT2tSequences) {

  /** Where in its sequence a tract lies. One at an end but on the wrong strand is internal. */
  public enum Position {
    START,
    END,
    INTERNAL
  }

  /** A stretch of the repeat; it is reverse where the sequence reads as the motif's complement. */
  public record Tract(Interval place, Position position) {}

  /** The number of sequence ends that have a telomere. */
  public long ends() {
    return tracts.size() - internal();
  }

  /** The number of tracts inside sequences: misjoins, or the remains of old fusions. */
  public long internal() {
    return tracts.stream().filter(tract -> tract.position() == Position.INTERNAL).count();
  }
}
