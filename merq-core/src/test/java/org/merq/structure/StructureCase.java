package org.merq.structure;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.merq.fault.FaultKind;
import org.merq.placement.Molecules;
import org.merq.placement.PackedAssemblies;
import org.merq.placement.PlacementSink;
import org.merq.placement.ReadPlacer;
import org.merq.position.Interval;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.structure.StructureCaller.Calls;

/** Runs the structural check on assemblies and reads that are given as strings. */
abstract class StructureCase {
  final Random random = new Random(7);

  @TempDir Path folder;
  int threads = 1;
  long memory = 1 << 26;

  /** The stretches of the first sequence that the copy-number evidence calls duplicated. */
  List<Interval> duplicated = List.of();

  String bases(int length) {
    return Molecules.random(random, length);
  }

  /** Checks one assembly against the reads of a haploid genome. */
  Calls check(List<String> assembly, String... genome) {
    return checkOne(assembly, LongReadSample.ACCURATE.of(List.of(genome), 1, random));
  }

  Calls checkOne(List<String> assembly, List<String> reads) {
    return checkAll(List.of(assembly), reads).get(0);
  }

  List<Calls> checkAll(List<List<String>> assemblies, List<String> reads) {
    try (Job job = new Job(threads, memory, folder, Monitor.SILENT)) {
      var sets = assemblies.stream().map(set -> Molecules.set(set, false, job)).toList();
      PackedAssemblies packed = PackedAssemblies.of(sets, threads);

      try (ReadEvidence evidence = new ReadEvidence(packed, job)) {
        Supplier<PlacementSink> sinks = evidence::sink;
        ReadPlacer.place(Molecules.piped(reads), packed, true, job, List.of(sinks));
        return IntStream.range(0, sets.size())
            .mapToObj(assembly -> new StructureCaller(evidence, assembly).call(duplicated, job))
            .toList();
      }
    }
  }

  static String kind(StructuralCall call) {
    return call.kind().map(FaultKind::label).orElse("gap");
  }
}
