package org.merq.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.merq.db.KmerDatabase;
import org.merq.kmer.Histogram;
import org.merq.position.JoinedKmers;
import org.merq.position.KmerVisitor;

/**
 * One thread's share of the {@link KmerTotals}. It also gives each position its {@link Evidence}.
 */
final class TotalsTally implements KmerVisitor {
  private final int assemblies;
  private final int markerSets;

  /** One for each assembly, then the combined one. */
  private final List<ClassTally> spectra;

  private final ClassTally sharing;
  private final long[] unsupported;
  private final long[] totals;
  private final long[] totalCopies = new long[JoinedKmers.CAPACITY];
  private final long[] holders = new long[JoinedKmers.CAPACITY];
  private final long[] groups = new long[JoinedKmers.CAPACITY];
  private final long[] shared = new long[JoinedKmers.CAPACITY];

  TotalsTally(int assemblies, int markerSets, int maxCopies) {
    this.assemblies = assemblies;
    this.markerSets = markerSets;
    spectra = Stream.generate(() -> new ClassTally(maxCopies + 1)).limit(assemblies + 1L).toList();
    sharing = new ClassTally(2 * assemblies - 1);
    unsupported = new long[assemblies];
    totals = new long[assemblies];
  }

  @Override
  public void visit(JoinedKmers kmers) {
    int size = kmers.size();
    long[] reads = kmers.counts(0);
    Arrays.fill(totalCopies, 0);
    Arrays.fill(holders, 0);
    Arrays.fill(groups, 0);
    for (int assembly = 0; assembly < assemblies; assembly++) {
      addAssembly(assembly, kmers.copies(assembly), reads, size);
      spectra.get(assembly).add(kmers.copies(assembly), reads, size);
    }
    for (int i = 0; i < size; i++) {
      long several = (1 - holders[i]) >> 63;
      groups[i] = (groups[i] & ~several) | ((assemblies - 1 + holders[i]) & several);
      shared[i] = Evidence.shared(reads[i], totalCopies[i]);
    }
    spectra.get(assemblies).add(totalCopies, reads, size);
    sharing.add(groups, reads, size);
    for (int set = 0; set < markerSets; set++) {
      addMarkers(set, kmers.counts(1 + set), size);
    }
    for (int assembly = 0; assembly < assemblies; assembly++) {
      fillValues(kmers.copies(assembly), kmers.values(assembly), size);
    }
  }

  private void addAssembly(int assembly, long[] copies, long[] reads, int size) {
    long lacking = 0;
    long total = 0;
    // Two loops: the vectoriser of Java 17.0.15 crashes on these sums and stores in one.
    for (int i = 0; i < size; i++) {
      total += copies[i];
      lacking += copies[i] & ((reads[i] - 1) >> 63);
    }
    for (int i = 0; i < size; i++) {
      long held = -copies[i] >> 63;
      totalCopies[i] += copies[i];
      holders[i] -= held;
      groups[i] |= (assembly + 1) & held;
    }
    unsupported[assembly] += lacking;
    totals[assembly] += total;
  }

  private void addMarkers(int set, long[] counts, int size) {
    for (int i = 0; i < size; i++) {
      shared[i] |= Evidence.marker(set, counts[i]);
    }
  }

  private void fillValues(long[] copies, long[] values, int size) {
    for (int i = 0; i < size; i++) {
      values[i] = shared[i] | Evidence.own(copies[i]);
    }
  }

  static KmerTotals sum(List<TotalsTally> tallies, List<String> names, KmerDatabase database) {
    int count = names.size();
    List<AssemblyKmers> results = new ArrayList<>();
    for (int index = 0; index <= count; index++) {
      int row = index;
      int from = row == count ? 0 : row;
      int to = Math.min(count, row + 1);
      Support support =
          new Support(
              database.spec().k(),
              tallies.stream().flatMapToLong(t -> Arrays.stream(t.unsupported, from, to)).sum(),
              tallies.stream().flatMapToLong(t -> Arrays.stream(t.totals, from, to)).sum());
      List<Histogram> present =
          ClassTally.sum(tallies.stream().map(t -> t.spectra.get(row)).toList());
      results.add(
          new AssemblyKmers(
              row == count ? AssemblyNames.COMBINED : names.get(row),
              support,
              CopySpectrum.of(database.histogram(), present)));
    }
    AssemblyKmers combined = results.get(count);
    Map<String, Histogram> sharing = new LinkedHashMap<>();
    sharing.put(CopySpectrum.READ_ONLY, combined.spectrum().classes().get(0));
    for (Histogram group : ClassTally.sum(tallies.stream().map(t -> t.sharing).toList())) {
      sharing.put(groupName(sharing.size() - 1, names), group);
    }
    return new KmerTotals(
        database.spec(),
        database.histogram(),
        List.copyOf(results.subList(0, count)),
        combined,
        Collections.unmodifiableMap(sharing));
  }

  private static String groupName(int group, List<String> names) {
    int count = names.size();
    if (group < count) {
      String name = count == 1 ? names.get(0) : names.get(group) + "-only";
      return name.equals(CopySpectrum.READ_ONLY) ? name + " (assembly)" : name;
    }
    return count == 2 ? "shared" : "in " + (group - count + 2) + " of " + count;
  }
}
