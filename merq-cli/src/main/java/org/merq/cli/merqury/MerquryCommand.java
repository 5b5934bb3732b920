package org.merq.cli.merqury;

import com.google.common.base.Strings;
import org.merq.cli.db.DatabaseOptions;
import org.merq.eval.Layout;
import org.merq.eval.RequestBuilder;
import org.merq.evidence.EvalContext;
import org.merq.output.merqury.MerquryLayout;
import org.merq.output.merqury.MerquryNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code merq merqury}. */
@Command(
    name = "merqury",
    header = "Stand in for merqury.sh: its arguments, file names and columns.",
    customSynopsis = "merq merqury [OPTIONS] [-c] DB [MAT PAT] ASM1 [ASM2] OUT",
    description =
        "Writes into the working folder, or into OUT's folder if it names one. OMP_NUM_THREADS"
            + " sets the threads unless -t is given.",
    footer = {"", "Example:", "  merq merqury reads.meryl hap1.fa hap2.fa out"})
public final class MerquryCommand extends DropInCommand {

  @Option(names = "-c", description = "The databases are homopolymer-compressed.")
  private boolean compressed;

  @Mixin private DatabaseOptions databases = new DatabaseOptions();

  @Override
  protected int defaultThreads() {
    String value = Strings.nullToEmpty(System.getenv("OMP_NUM_THREADS"));
    return value.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(value) : super.defaultThreads();
  }

  @Override
  void fill(RequestBuilder request) {
    databases.fill(request);
    request.compress |= compressed;
  }

  @Override
  Layout layout(MerquryNames names, EvalContext context) {
    return new MerquryLayout(names, context);
  }
}
