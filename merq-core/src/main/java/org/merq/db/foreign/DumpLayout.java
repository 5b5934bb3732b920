package org.merq.db.foreign;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.merq.kmer.KmerSpec;

/**
 * The shape of a text dump, as its first record shows it.
 *
 * @param fasta whether each k-mer follows a line {@code >count}, as Jellyfish writes by default
 * @param numbered whether a row number comes first, as from FastK's Tabex, R or pandas
 * @param counted whether a count follows the k-mer; otherwise each line counts once
 * @param linesBefore lines of title, header and comment before the first record
 */
record DumpLayout(int k, boolean fasta, boolean numbered, boolean counted, int linesBefore) {
  /** Any run of these parts two fields. */
  static final String SEPARATORS = "\t ,;:=|\"'\u00a0";

  private static final int MAX_TITLE_LINES = 20;
  private static final Splitter FIELDS =
      Splitter.on(CharMatcher.anyOf(SEPARATORS)).omitEmptyStrings();
  private static final CharMatcher BASES = CharMatcher.anyOf("ACGTacgt");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[-+.eE\\d]*");

  /** The layout of a text that starts with these lines, if it is a dump. */
  static Optional<DumpLayout> of(List<String> lines) {
    int titles = 0;
    for (int i = 0; i < lines.size() && titles <= MAX_TITLE_LINES; i++) {
      List<String> fields = FIELDS.splitToList(lines.get(i));
      if (fields.isEmpty() || fields.get(0).startsWith("#")) {
        continue;
      }
      String first = fields.get(0);
      if (first.startsWith(">") || first.startsWith("@")) {
        return jellyfish(lines, i);
      }
      boolean numbered = fields.size() > 1 && NUMBER.matcher(first).matches();
      String kmer = fields.get(numbered ? 1 : 0);
      if (resemblesKmer(kmer) && (kmer.length() > 3 || isRecord(fields, kmer))) {
        boolean counted = fields.size() > 1;
        return Optional.of(
            new DumpLayout(kmer.length(), false, numbered, counted, titleLines(lines, i)));
      }
      titles++;
    }
    return Optional.empty();
  }

  /** Whether these lines can only be a dump, where they might also be meant as sequences. */
  static boolean isUnmistakable(List<String> lines) {
    Optional<DumpLayout> layout = of(lines).filter(found -> found.k() <= KmerSpec.MAX_K);
    if (layout.isEmpty() || !layout.get().fasta()) {
      return layout.isPresent() && layout.get().counted();
    }
    // Sequences may have numbers for names, but not the same number twice.
    List<String> names = lines.stream().filter(line -> line.startsWith(">")).toList();
    return names.stream().allMatch(name -> name.strip().matches(">\\d+"))
        && Set.copyOf(names).size() < names.size()
        && lines.stream()
            .filter(line -> !line.isBlank() && !line.startsWith(">"))
            .allMatch(line -> line.strip().length() == layout.get().k());
  }

  /** A line that ends in a count, set off as the first record's is, is a faulty record too. */
  private static int titleLines(List<String> lines, int firstRecord) {
    Optional<Character> mark = markBeforeCount(lines.get(firstRecord));
    return IntStream.range(0, firstRecord)
        .filter(i -> mark.isPresent() && mark.equals(markBeforeCount(lines.get(i))))
        .findFirst()
        .orElse(firstRecord);
  }

  private static Optional<Character> markBeforeCount(String line) {
    String whole = CharMatcher.anyOf(SEPARATORS).trimTrailingFrom(line);
    String rest = CharMatcher.inRange('0', '9').trimTrailingFrom(whole);
    return rest.isEmpty() || rest.equals(whole)
        ? Optional.empty()
        : Optional.of(rest.charAt(rest.length() - 1));
  }

  private static Optional<DumpLayout> jellyfish(List<String> lines, int first) {
    if (!lines.get(first).strip().matches(">\\d+")) {
      return Optional.empty();
    }
    return lines.stream()
        .skip(first + 1L)
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .findFirst()
        .filter(DumpLayout::resemblesKmer)
        .map(kmer -> new DumpLayout(kmer.length(), true, false, false, first));
  }

  /** A long word with a few wrong letters is a faulty record, and must not pass for a title. */
  private static boolean resemblesKmer(String word) {
    int bases = BASES.or(CharMatcher.anyOf("Nn")).countIn(word);
    return bases == word.length() || (word.length() >= 8 && 4 * bases >= 3 * word.length());
  }

  /** Tells a very short k-mer from the first word of "A table of counts", and from NaN or NA. */
  private static boolean isRecord(List<String> fields, String kmer) {
    return BASES.matchesAllOf(kmer)
        && fields.stream().allMatch(field -> field.equals(kmer) || NUMBER.matcher(field).matches());
  }
}
