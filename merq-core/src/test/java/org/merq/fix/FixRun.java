package org.merq.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.merq.run.Job;
import org.merq.run.Monitor;

/** Runs the fixer on text, and reads its files back. */
record FixRun(Path folder, Repairs repairs) {
  static FixRun of(Path folder, String fasta, Map<FixAction, String> tracks) throws IOException {
    Path input = Files.writeString(folder.resolve("input.fa"), fasta, ISO_8859_1);
    List<Proposals.Source> files = new ArrayList<>();
    for (Map.Entry<FixAction, String> track : tracks.entrySet()) {
      Path file = folder.resolve(track.getKey().label() + ".txt");
      FixAction action = track.getKey();
      files.add(
          new Proposals.Source(
              action,
              action.tracks().get(0),
              Files.writeString(file, track.getValue()),
              Optional.empty(),
              null));
    }
    try (Job job = new Job(1, 16 << 20, folder, Monitor.SILENT);
        SourceAssembly source = new SourceAssembly(input, job);
        ChangeTable table = new ChangeTable(folder.resolve(ChangeTable.FILE))) {
      return new FixRun(
          folder,
          Fixer.run(
              "new",
              source,
              files,
              change -> null,
              folder::resolve,
              table,
              (change, origin) -> {},
              job));
    }
  }

  /** A line of VCF; {@code start} counts from 0. */
  static String edit(String sequence, int start, String before, String after) {
    return String.join(
        "\t", sequence, "" + (start + 1), ".", before, after, ".", "PASS", "TYPE=t\n");
  }

  static String removal(String sequence, int start, int end, String verdict) {
    return sequence + "\t" + start + "\t" + end + "\toverlap\t0\t+\t" + verdict + "\tp\t1\t2\t3\n";
  }

  static String misassembly(String sequence, int start, int end, String kind) {
    return sequence + "\t" + start + "\t" + end + "\t" + kind + "\n";
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file), ISO_8859_1);
  }

  Map<String, String> sequences(String file) throws IOException {
    Map<String, String> sequences = new LinkedHashMap<>();
    for (String record : text(file).split(">", -1)) {
      if (!record.isEmpty()) {
        String bases = record.substring(record.indexOf('\n')).replace("\n", "");
        sequences.put(record.split("\\s", 2)[0], bases);
      }
    }
    return sequences;
  }

  /** The rows of the table of changes, as cells. */
  List<List<String>> changes() throws IOException {
    return text(ChangeTable.FILE).lines().skip(1).map(row -> List.of(row.split("\t", -1))).toList();
  }
}
