package org.merq.trio;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What is given for trio mode.
 *
 * @param maternal a database, or read files
 * @param ready whether those are hap-mer sets already
 * @param standIns those that need not be the child's true parents
 * @param ownCounts whether the hap-mers' spectra go by the sets' own counts, as Merqury's do, and
 *     not by the child's
 */
public record Parents(
    List<Path> maternal,
    List<Path> paternal,
    boolean ready,
    HapmerCutoffs cutoffs,
    Set<Parent> standIns,
    Tolerance tolerance,
    boolean ownCounts) {
  /** The mother's files and then the father's. */
  public List<List<Path>> files() {
    return List.of(maternal, paternal);
  }
}
