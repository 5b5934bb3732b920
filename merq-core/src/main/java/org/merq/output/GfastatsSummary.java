package org.merq.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.merq.contiguity.Contiguity;
import org.merq.contiguity.Lengths;

/** The {@code Key: value} lines that gfastats prints for a FASTA file. */
public final class GfastatsSummary {
  private final List<String> lines = new ArrayList<>();

  public static List<String> lines(Contiguity assembly, OptionalLong genomeSize) {
    return new GfastatsSummary(assembly, genomeSize).lines;
  }

  private GfastatsSummary(Contiguity assembly, OptionalLong genomeSize) {
    line("+++Assembly summary+++", "");
    genomeSize.ifPresent(size -> line("Expected genome size", size));
    pieces("Scaffold", assembly.scaffolds(), "", genomeSize);
    pieces("Contig", assembly.contigs(), "", genomeSize);
    pieces("Gap", assembly.gaps(), " in scaffolds", OptionalLong.empty());
    Contiguity.BaseCounts bases = assembly.bases();
    line(
        "Base composition (A:C:G:T)",
        bases.a() + ":" + bases.c() + ":" + bases.g() + ":" + bases.t());
    OptionalDouble gc = bases.gc();
    line("GC content %", gc.isPresent() ? decimal(100 * gc.getAsDouble()) : "nan");
    line("# soft-masked bases", bases.lowerCase());
    line("# segments", assembly.contigs().count());
    // Here gfastats leaves out the ambiguous letters.
    long plain = bases.a() + bases.c() + bases.g() + bases.t();
    line("Total segment length", plain);
    line("Average segment length", average(plain, assembly.contigs().count()));
    line("# gaps", assembly.gaps().count());
    line("# paths", assembly.scaffolds().count());
  }

  private void pieces(String title, Lengths lengths, String where, OptionalLong genome) {
    String kind = title.toLowerCase(Locale.ROOT);
    line("# " + kind + "s" + where, lengths.count());
    line("Total " + kind + " length" + where, lengths.sum());
    line("Average " + kind + " length" + where, average(lengths.sum(), lengths.count()));
    line(title + " N50" + where, lengths.n50().orElse(0));
    line(title + " auN" + where, decimal(lengths.aun()));
    line(title + " L50" + where, lengths.lx(50).orElse(0));
    genome.ifPresent(
        size -> {
          line(title + " NG50", lengths.ng50(size).orElse(0));
          line(title + " auNG", decimal(lengths.aung(size)));
          line(title + " LG50", lengths.lg50(size).orElse(0));
        });
    line("Largest " + kind + where, lengths.longest());
    line("Smallest " + kind + where, lengths.shortest());
  }

  private static String average(long sum, long count) {
    return decimal((double) sum / (double) Math.max(1, count));
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", (double) Math.round(100 * value) / 100);
  }

  private void line(String key, Object value) {
    lines.add(key + ": " + value);
  }
}
