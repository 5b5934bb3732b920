package org.merq.output.merqury;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.merq.eval.AssemblyResult;
import org.merq.eval.EvalResult;
import org.merq.evidence.AssemblyNames;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.output.ResultFolder;
import org.merq.trio.Parent;
import org.merq.trio.Tolerance;

/**
 * The names from which Merqury builds its file names.
 *
 * @param parents of the two hap-mer sets; empty outside trio mode
 * @param blockSuffix follows an assembly's name in the files of its phase blocks
 */
public record MerquryNames(
    ResultFolder folder, String prefix, String reads, List<String> parents, String blockSuffix) {
  /** The suffix of merqury.sh, which is the tolerance of its phase blocks. */
  public static final String TOLERANCE =
      "." + Tolerance.DEFAULT.maxSwitches() + "_" + Tolerance.DEFAULT.switchRange();

  public String parent(Parent parent) {
    return parents.get(parent.index());
  }

  /** The prefix and the parts, joined by dots. */
  public String name(String... parts) {
    return prefix + "." + String.join(".", parts);
  }

  /** What stands before a spectrum's name: the assembly's, or nothing for all combined. */
  public static String stem(EvalResult result, AssemblyResult row) {
    return isCombined(result, row) ? "" : row.name() + ".";
  }

  static boolean isCombined(EvalResult result, AssemblyResult row) {
    return result.rows().size() > 1 && row.name().equals(AssemblyNames.COMBINED);
  }

  /** The copies of a parent's hap-mers, with the missing ones named after their set. */
  public Map<String, Histogram> hapmerClasses(AssemblyResult assembly, Parent parent) {
    Map<String, Histogram> classes = new LinkedHashMap<>();
    assembly
        .phasing()
        .orElseThrow()
        .spectrum(parent)
        .named()
        .forEach(
            (name, kmers) ->
                classes.put(classes.isEmpty() ? parent(parent) + "-only" : name, kmers));
    return classes;
  }

  Path file(String... parts) {
    return folder.file(name(parts));
  }

  TextOutput text(String... parts) {
    return TextOutput.create(file(parts));
  }

  /** A file whose name has no prefix. */
  TextOutput bareText(String name) {
    return TextOutput.create(folder.file(name));
  }
}
