package org.merq.trio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.merq.db.Databases;
import org.merq.db.KmerDatabase;
import org.merq.db.MarkerBasis;
import org.merq.evidence.Assemblies;
import org.merq.evidence.EvidenceJoin;
import org.merq.run.Job;
import org.merq.run.Monitor;
import org.merq.seq.SequenceInput;
import org.merq.testkit.NaiveKmers;

class BlockFinderTest {
  private record Marker(long start, Parent parent) {
    long end() {
      return start + 21;
    }
  }

  @Test
  void blocksEqualThoseOfANaiveReading() {
    var random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      var tolerance = new Tolerance(1 + random.nextInt(8), random.nextInt(400), false);
      List<PhaseBlock> found = new ArrayList<>();
      List<PhaseBlock> expected = new ArrayList<>();
      var finder = new BlockFinder(tolerance, List.of(collector(found)));
      for (int sequence = 0; sequence < 3; sequence++) {
        List<Marker> markers = markers(random);
        markers.forEach(marker -> finder.add(marker.start(), marker.end(), marker.parent()));
        finder.close();
        expected.addAll(naive(markers, tolerance));
      }
      assertThat(found).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aScanBreaksAtGapsOnlyWhenAsked(boolean breakAtGaps, @TempDir Path folder)
      throws IOException {
    var random = new Random(2);
    var tolerance = new Tolerance(4, 150, breakAtGaps);
    var sequence = new StringBuilder();
    List<List<Marker>> pieces = new ArrayList<>();
    List<Map<String, Long>> sets = List.of(new HashMap<>(), new HashMap<>());
    for (int contig = 0; contig < 60; contig++) {
      String bases = NaiveKmers.randomBases(random, 2500);
      if (breakAtGaps || pieces.isEmpty()) {
        pieces.add(new ArrayList<>());
      }
      for (Marker marker : markers(random)) {
        sets.get(marker.parent().index())
            .put(NaiveKmers.at(bases, (int) marker.start(), 21).get(), 1L);
        pieces
            .get(pieces.size() - 1)
            .add(new Marker(sequence.length() + marker.start(), marker.parent()));
      }
      sequence.append(bases).append("Nn".repeat(1 + contig % 3));
    }
    Path fasta = Files.writeString(folder.resolve("a.fa"), ">a\n" + sequence);
    List<PhaseBlock> found = new ArrayList<>();
    try (var job = new Job(2, 1 << 26, folder, Monitor.SILENT);
        var maternal =
            KmerDatabase.open(Databases.write(folder.resolve("m"), 21, sets.get(0), job));
        var paternal =
            KmerDatabase.open(Databases.write(folder.resolve("p"), 21, sets.get(1), job));
        var loaded = Assemblies.load(SequenceInput.of(fasta), List.of("a"), maternal.spec(), job);
        var evaluator =
            EvidenceJoin.join(
                maternal, List.of(maternal, paternal), loaded, 4, () -> kmers -> {}, job)) {
      var set = loaded.sets().get(0);
      var trust =
          new MarkerTrust(
              List.of(maternal.histogram(), paternal.histogram()),
              List.of(MarkerBasis.NONE, MarkerBasis.NONE),
              10,
              0);
      var trusted = new TrustedPhasing(set, tolerance, trust, (index, position) -> 1);
      var scan = new PhaseScan(set, tolerance, List.of(collector(found)), trusted);
      evaluator.scan(0, List.of(scan));
      assertThat(scan.tally().contigLengths().histogram()).hasToString("2500:60");
    }
    assertThat(found)
        .isEqualTo(pieces.stream().flatMap(piece -> naive(piece, tolerance).stream()).toList());
  }

  private static PhaseListener collector(List<PhaseBlock> blocks) {
    return new PhaseListener() {
      @Override
      public void block(PhaseBlock block) {
        blocks.add(block);
      }
    };
  }

  private static List<Marker> markers(Random random) {
    List<Marker> markers = new ArrayList<>();
    Parent parent = random.nextBoolean() ? Parent.MATERNAL : Parent.PATERNAL;
    for (int left = random.nextInt(30), at = 0; left > 0; left--, at += 1 + random.nextInt(80)) {
      parent = random.nextInt(3) == 0 ? parent.other() : parent;
      markers.add(new Marker(at, parent));
    }
    return markers;
  }

  /** Judges whole runs, where the finder judges a marker at a time. */
  private static List<PhaseBlock> naive(List<Marker> markers, Tolerance tolerance) {
    List<List<Marker>> groups = new ArrayList<>();
    int from = 0;
    while (from < markers.size()) {
      int to = from;
      while (to < markers.size() && markers.get(to).parent() == markers.get(from).parent()) {
        to++;
      }
      List<Marker> run = markers.subList(from, to);
      boolean foreign =
          groups.isEmpty() || groups.get(groups.size() - 1).get(0).parent() != run.get(0).parent();
      long span = run.get(run.size() - 1).end() - run.get(0).start();
      boolean tooLong =
          run.size() > 1
              && (run.size() >= tolerance.maxSwitches() || span > tolerance.switchRange());
      if (groups.isEmpty() || (foreign && (tooLong || to == markers.size()))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).addAll(run);
      from = to;
    }
    return groups.stream()
        .filter(group -> group.size() > 1)
        .map(
            group -> {
              Parent own = group.get(0).parent();
              long switches = group.stream().filter(marker -> marker.parent() != own).count();
              return new PhaseBlock(
                  group.get(0).start(),
                  group.get(group.size() - 1).end(),
                  own,
                  group.size(),
                  switches);
            })
        .toList();
  }
}
