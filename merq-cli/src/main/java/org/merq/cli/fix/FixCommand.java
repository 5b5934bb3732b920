package org.merq.cli.fix;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.merq.cli.common.Console;
import org.merq.cli.common.MerqCommand;
import org.merq.fix.ChangeTable;
import org.merq.fix.CheckedResult;
import org.merq.fix.EvaluatedFolder;
import org.merq.fix.FixAction;
import org.merq.fix.FixFolder;
import org.merq.fix.Repairs;
import org.merq.fix.Selection;
import org.merq.io.ShellWords;
import org.merq.run.Job;
import org.merq.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code merq fix}. */
@Command(
    name = "fix",
    header = "Repair what eval found: wrong bases, haplotigs and misjoins.",
    description =
        "Does all that DIR has evidence for, unless some of --edits, --purge and --break are given."
            + " Checks the result, and takes back any change that loses sequence."
            + " Writes NAME.fa, NAME.removed.fa and NAME.chain for each assembly, and changes.tsv"
            + " with every change, its evidence, and what was left undone. Prints the commands that"
            + " evaluate the result and compare it with the original, which is never changed.",
    footer = {
      "",
      "Example:",
      "  merq eval reads.kdb asm.fa -o before",
      "  merq fix before -o fixed"
    })
public final class FixCommand extends MerqCommand {
  @Parameters(paramLabel = "DIR", description = "A result folder of merq eval.")
  private Path folder = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The folder for the new assemblies.")
  private Path output = Path.of("");

  @Option(names = "--edits", description = "Apply the PASS edits of errors.vcf.gz.")
  private boolean edits;

  @Option(names = "--purge", description = "Remove the haplotigs and end overlaps of purge.bed.")
  private boolean purge;

  @Option(names = "--break", description = "Break sequences at the misjoins of misassemblies.bed.")
  private boolean breaks;

  @Option(
      names = "--except",
      paramLabel = "ID[,ID]",
      description =
          "Leave these faults of faults.tsv as they are. @FILE reads the ids from a file.")
  private List<String> except = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "ID[,ID]",
      description = "Repair these faults alone; @FILE works here too.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--assembly",
      paramLabel = "FILE",
      description =
          "Where an assembly is now, if it has moved; give it once for each, in their order.")
  private List<Path> moved = new ArrayList<>();

  @Override
  protected void run(Job job, Console console) {
    EvaluatedFolder evaluation = EvaluatedFolder.read(folder);
    List<String> names = evaluation.names();
    if (!moved.isEmpty() && moved.size() != names.size()) {
      throw new UsageException("give --assembly once for each of " + String.join(", ", names));
    }
    List<Path> files = moved.isEmpty() ? evaluation.files() : moved;
    Selection selection =
        new Selection(
            asked(),
            only.isEmpty() ? Optional.empty() : Optional.of(Selection.ids(only)),
            Selection.ids(except));
    for (CheckedResult result : FixFolder.write(evaluation, files, selection, output, job)) {
      job.monitor().note(result.name() + ": " + describe(result));
    }
    job.monitor()
        .note(output.resolve(ChangeTable.FILE) + " lists them. To see what they did, run:");
    console.print(Lists.transform(new NextCommands(evaluation, output).all(), ShellWords::join));
  }

  private Set<FixAction> asked() {
    Map<FixAction, Boolean> given =
        Map.of(FixAction.EDIT, edits, FixAction.PURGE, purge, FixAction.BREAK, breaks);
    return Sets.newEnumSet(Maps.filterValues(given, on -> on).keySet(), FixAction.class);
  }

  private static String describe(CheckedResult result) {
    Repairs done = result.repairs();
    return String.format(
        Locale.ROOT,
        "%s, %s of %s, %s; %s left as found. %s",
        count(done.edits(), "edit"),
        count(done.removals(), "removal"),
        count(done.removedBases(), "base"),
        count(done.breaks(), "break"),
        count(result.skipped(), "place"),
        result.lostKmers().isEmpty()
            ? "Not checked."
            : "Checked: "
                + count(result.lostKmers().getAsLong(), "k-mer")
                + " of the genome lost, "
                + count(result.takenBack(), "change")
                + " taken back.");
  }

  private static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
