package org.merq.cli.merqury;

import java.nio.file.Path;
import java.util.List;
import org.merq.io.TextOutput;
import org.merq.output.ResultFolder;
import org.merq.trio.Parent;

/**
 * The names from which Merqury builds its file names.
 *
 * @param parents of the two hap-mer sets; empty outside trio mode
 */
record Layout(ResultFolder folder, String prefix, String reads, List<String> parents) {
  String parent(Parent parent) {
    return parents.get(parent.index());
  }

  /** The prefix and the parts, joined by dots. */
  String name(String... parts) {
    return prefix + "." + String.join(".", parts);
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
