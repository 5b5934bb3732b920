package org.merq.cli.tools;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.merq.cli.Results;

/** Sequence files as plain strings, read without merq's own code. */
public final class Records {
  private Records() {}

  public static String fastq(String header, String bases) {
    return "@" + header + "\n" + bases + "\n+\n" + "F".repeat(bases.length()) + "\n";
  }

  /** The four-line records of a FASTQ file. */
  public static List<String> ofFastq(Path file) throws IOException {
    return Lists.partition(Results.text(file).lines().toList(), 4).stream()
        .map(lines -> String.join("\n", lines) + "\n")
        .toList();
  }

  public static String bases(String fastqRecord) {
    return fastqRecord.lines().toList().get(1);
  }

  public static List<String> basesOfFasta(Path file) throws IOException {
    return Pattern.compile(">.*\n")
        .splitAsStream(Results.text(file))
        .skip(1)
        .map(lines -> lines.replace("\n", ""))
        .toList();
  }

  /** The cells of a table's column, as text. */
  public static List<String> column(String table, String name) {
    List<List<String>> rows = table.lines().map(Splitter.on('\t')::splitToList).toList();
    return rows.stream().skip(1).map(row -> row.get(rows.get(0).indexOf(name))).toList();
  }
}
