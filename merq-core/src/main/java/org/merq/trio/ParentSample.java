package org.merq.trio;

import java.util.List;
import java.util.OptionalLong;
import org.merq.db.KmerDatabase;
import org.merq.evidence.ReliableCutoff;
import org.merq.kmer.Histogram;
import org.merq.profile.TypicalDepth;
import org.merq.run.Job;
import org.merq.run.WarningCode;
import org.merq.source.WorkFolder;

/**
 * One parent's k-mers, compared with the other's.
 *
 * @param file its name, for messages: pipelines pass the parents in either order
 * @param own the k-mers that the other parent lacks
 * @param depth the mean count of the k-mers that both have; NaN for an assembly
 */
record ParentSample(Parent parent, String file, Histogram all, Histogram own, double depth) {
  /** Below it, over 1 in 400 of the k-mers of one haplotype is in no read. */
  private static final double MIN_DEPTH = 12;

  /** The valley of ordinary reads lies at about this share of their depth. */
  private static final double USUAL_VALLEY_SHARE = 1.0 / 6;

  /** An assembly holds a k-mer once for each haplotype. */
  private static final double MAX_ASSEMBLY_DEPTH = 2.5;

  static ParentSample of(
      Parent parent, KmerDatabase database, Histogram own, HapmerCutoffs given, Job job) {
    Histogram all = database.histogram();
    double depth = TypicalDepth.mean(all.minus(List.of(own)));
    boolean assembled = given.of(parent).equals(OptionalLong.of(0)) && depth < MAX_ASSEMBLY_DEPTH;
    return new ParentSample(parent, fileOf(database), all, own, assembled ? Double.NaN : depth);
  }

  /** A database that was counted or imported on the way goes by the name of its first input. */
  static String fileOf(KmerDatabase database) {
    List<String> inputs = database.provenance().inputs();
    return WorkFolder.made(database.file()) && !inputs.isEmpty()
        ? inputs.get(0) + (inputs.size() > 1 ? " and " + (inputs.size() - 1) + " more" : "")
        : String.valueOf(database.file().getFileName());
  }

  /** The valley of its own k-mers. In shallow reads, the first rise is noise beyond the peak. */
  long cutoff(Job job) {
    OptionalLong valley = own.reliableCutoff();
    if (valley.isPresent() ? (double) valley.getAsLong() >= depth / 2 : depth < MIN_DEPTH) {
      return Math.max(1, (long) (USUAL_VALLEY_SHARE * depth));
    }
    return ReliableCutoff.of(
        own,
        Hapmers.SUBJECT,
        "the " + parent.noun() + "'s own k-mers (" + file + ")",
        "--" + parent.label() + "-min-count (or --parents-assembled)",
        job);
  }

  void checkDepth(Job job) {
    if (depth < MIN_DEPTH) {
      job.warn(
          WarningCode.THIN_PARENT,
          "The %s's reads (%s) cover the k-mers only %.1f times, where %.0f or more are needed."
              + " What they miss passes for %s markers, and true %s ones are lost. Quote the"
              + " adjusted switch and Hamming errors, and add reads, to a depth of 20× or more.%s",
          parent.noun(),
          file,
          depth,
          MIN_DEPTH,
          parent.other().label(),
          parent.label(),
          depth < MAX_ASSEMBLY_DEPTH ? " For assemblies, add --parents-assembled." : "");
    }
  }
}
