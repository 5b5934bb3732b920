package org.merq.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Sample names that MultiQC leaves whole. It cuts a name at any of a hundred endings of files, and
 * of the rows that then share a name it keeps one, without a word.
 */
final class MultiQcNames {
  /** Each release adds endings, so only the dots that assemblies usually have are trusted. */
  private static final Pattern RISKY_DOT =
      Pattern.compile(
          "\\.(?!\\d|v\\d|hap|[pa]_[cu]tg|(asm|bp|dip|hic|pri|primary|alt|alternate|[mp]at|[mp]aternal)\\b)");

  private static final Pattern RISKY_UNDERSCORE =
      Pattern.compile(
          "_(?=counts|vep|fastqc|tophat|star_aligned|bismark|slamdunk|duprate|gopeaks|NanoStats|SummaryStatistics|summary|(val|trimmed|mqc|matrix)$)");

  private static final Pattern RISKY_WORD = Pattern.compile("ccs|Aligned|ReadsPerGene");

  /** MultiQC trims punctuation from the ends, and puts names into its page as they are. */
  private static final Pattern TRIMMED = Pattern.compile("^[-.:_\\s]|[-.:_\\s]$");

  private static final Pattern MARKUP = Pattern.compile("[<>&\"'|]");

  private MultiQcNames() {}

  /** A different key for each name. */
  static List<String> of(List<String> names) {
    List<String> keys = new ArrayList<>();
    for (String name : names) {
      String safe = safe(name);
      String key = safe;
      for (int number = 2; keys.contains(key); number++) {
        key = safe + " (" + number + ")";
      }
      keys.add(key);
    }
    return keys;
  }

  private static String safe(String name) {
    String key = MARKUP.matcher(name).replaceAll("_");
    key = RISKY_DOT.matcher(key).replaceAll("-");
    key = RISKY_UNDERSCORE.matcher(key).replaceAll("-");
    key = RISKY_WORD.matcher(key).replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
    return TRIMMED.matcher(key).replaceAll("~");
  }
}
