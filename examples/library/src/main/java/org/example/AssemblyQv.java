package org.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.merq.count.KmerCounter;
import org.merq.db.KmerDatabase;
import org.merq.eval.AssemblyResult;
import org.merq.eval.Evaluator;
import org.merq.eval.Support;
import org.merq.kmer.KmerSpec;
import org.merq.run.Job;
import org.merq.run.MerqException;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;

/** Counts the 21-mers of some reads, and prints an assembly's QV against them. */
public final class AssemblyQv {
  private AssemblyQv() {}

  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println("usage: AssemblyQv ASSEMBLY READS...");
      System.exit(2);
    }
    Path assembly = Path.of(args[0]);
    List<Path> reads = Arrays.stream(args).skip(1).map(Path::of).toList();

    // A job holds the threads, memory and temporary folder that merq may use.
    Runtime runtime = Runtime.getRuntime();
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try (Job job =
        new Job(
            runtime.availableProcessors(), runtime.maxMemory() / 2, temporary, Monitor.SILENT)) {
      Path counts = job.scratch().newPath(".kdb");
      KmerCounter.count(SequenceInput.of(reads), new KmerSpec(21, false), counts, job);
      try (KmerDatabase database = KmerDatabase.open(counts)) {
        print(Evaluator.evaluate(database, List.of(assembly), job).assemblies().get(0));
      }
    } catch (MerqException e) {
      // Its message is written for the user: the file, the place and the remedy.
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void print(AssemblyResult result) {
    Support support = result.support();
    System.out.printf(
        Locale.ROOT,
        "%s: QV %.2f (%d of %d k-mers are not in the reads)%n",
        result.name(),
        support.qv(),
        support.unsupported(),
        support.total());
  }
}
