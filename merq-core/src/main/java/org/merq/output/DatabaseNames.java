package org.merq.output;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.merq.evidence.AssemblyNames;

/** Names a DB argument in output files. */
public final class DatabaseNames {
  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)(?<=.)(\\.(kdb|meryl|meryldb|ktab|kmc_pre|kmc_suf|yak))?(\\.tar|\\.tar\\.gz|\\.tgz)?$");

  private DatabaseNames() {}

  /** The file's name less the endings of databases and of sequence files. */
  public static String of(Path file) {
    return AssemblyNames.of(Path.of(ENDINGS.matcher(file.toString()).replaceFirst("")));
  }

  /** The names of the mother's and the father's data, told apart if they are alike. */
  public static List<String> ofParents(Path mother, Path father) {
    return of(mother).equalsIgnoreCase(of(father))
        ? List.of(of(mother) + ".maternal", of(father) + ".paternal")
        : List.of(of(mother), of(father));
  }
}
