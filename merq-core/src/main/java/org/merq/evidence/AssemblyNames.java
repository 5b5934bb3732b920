package org.merq.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.merq.io.StandardStream;
import org.merq.run.UsageException;

/** Names assemblies after their files. Names become parts of file names, so no two may be alike. */
public final class AssemblyNames {
  /** The name of the results for all assemblies together. */
  public static final String COMBINED = "combined";

  /** A file's name may have 255 bytes, of which the longest ending takes the rest. */
  private static final int MAX_BYTES = 220;

  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)(?<=.)(\\.(fa|fasta|fna|fas|fsa|ffn|mfa|gfa|fq|fastq))?(\\.(gz|bgz|bgzf|bz2|xz|zst|zstd))?$");

  private AssemblyNames() {}

  /** A file's name less its compression and FASTA endings. */
  public static String of(Path file) {
    String name = StandardStream.is(file) ? "stdin" : String.valueOf(file.getFileName());
    return ENDINGS.matcher(name).replaceFirst("").replaceAll("\\p{Cntrl}", "_");
  }

  /** Where names clash they get their folder's name in front, and failing that a number. */
  public static List<String> of(List<Path> files) {
    List<String> plain = files.stream().map(AssemblyNames::of).toList();
    List<String> names = new ArrayList<>(plain);
    for (int i = 0; i < names.size(); i++) {
      Path folder = files.get(i).toAbsolutePath().normalize().getParent();
      if (clashes(plain.get(i), plain) && folder != null && folder.getFileName() != null) {
        names.set(i, of(folder) + "_" + plain.get(i));
      }
    }
    List<String> withFolders = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      boolean clash = clashes(withFolders.get(i), withFolders);
      for (int number = i + 1; clash; number++) {
        names.set(i, plain.get(i) + "_" + number);
        clash = clashes(names.get(i), names);
      }
    }
    return List.copyOf(names);
  }

  /** The labels, checked; or if there are none, the names of the files. */
  public static List<String> of(List<Path> assemblies, List<String> labels) {
    if (labels.isEmpty()) {
      List<String> names = of(assemblies);
      names.forEach(name -> requireRoom(name, "give the assembly a shorter --label"));
      return names;
    }
    if (labels.size() != assemblies.size()) {
      throw new UsageException(
          "--label is given %s times for %s assemblies; give it once for each"
              .formatted(labels.size(), assemblies.size()));
    }
    for (String label : labels) {
      if (!label.matches("[^/\\\\\\p{Cntrl}]{1,100}")) {
        throw new UsageException(
            "the label '"
                + label
                + "' cannot be part of a file name; use 1 to 100 characters and no slash");
      }
      requireRoom(label, "choose a shorter label");
      if (clashes(label, labels)) {
        throw new UsageException("the label '" + label + "' is taken; choose another");
      }
    }
    return labels;
  }

  /** Refuses now a name that would fail once a file is named after it. */
  public static void requireRoom(String name, String remedy) {
    int bytes = name.getBytes(UTF_8).length;
    if (bytes > MAX_BYTES) {
      throw new UsageException(
          "'%s' takes %s bytes, but the outputs' file names have room for %s; %s"
              .formatted(name, bytes, MAX_BYTES, remedy));
    }
  }

  /** Case is ignored, as some file systems ignore it. */
  public static boolean clashes(String name, List<String> all) {
    return (all.size() > 1 && name.equalsIgnoreCase(COMBINED))
        || all.stream().filter(name::equalsIgnoreCase).count() > 1;
  }
}
