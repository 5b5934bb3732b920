package org.merq.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.merq.testkit.OptIn;
import org.merq.testkit.SimulateTrio;

/** The Snakemake workflow in examples, without a scheduler. */
class WorkflowIT {
  private static final String PRELUDE =
      """
      export MERQ_LIB=$CHECKOUT/merq-cli/target/lib PATH=$CHECKOUT/bin:$PATH LC_ALL=C.UTF-8
      export PYTHONDONTWRITEBYTECODE=1 WORKFLOW=$CHECKOUT/examples/workflow
      """;

  private static final String SHEET = "sample,role,file\nZoé 1,reads,é 1.fq\nZoé 1,assembly,a.fa\n";

  @TempDir Path folder;

  @BeforeEach
  void needsSnakemake() {
    OptIn.clients();
  }

  @Test
  void givesTheFilesOfOneCommandAndRedoesOnlyWhatHasChanged() throws Exception {
    SimulateTrio.simulate(folder, "size=100000", "seed=2");
    Files.writeString(
        folder.resolve("samples.tsv"),
        """
        sample;role;file;label
        Zoé 1;reads;"é {x}; it's $(touch ran) ""1"".fq.gz"
        Zoé 1;reads;child_2.fq.gz
        Zoé 1;maternal;mother_1.fq.gz
        Zoé 1;paternal;father_1.fq.gz
        Zoé 1;assembly;hap1.fa;-`touch ran` {y}
        """);
    Shell shell =
        Shell.ok(
            folder,
            PRELUDE
                + """
        reads='é {x}; it'\\''s $(touch ran) "1".fq.gz'
        mv child_1.fq.gz "$reads"
        flow() { snakemake -s "$WORKFLOW/Snakefile" --cores 2 --config parts=2 "$@"; }
        flow
        merq eval -q --reads "$reads" --reads child_2.fq.gz "$PWD/hap1.fa" --label='-`touch ran` {y}' \\
          --maternal mother_1.fq.gz --paternal father_1.fq.gz -o one/run
        diff -r -x '*.json' -x '*.html' -x .merq-eval.files one/run 'results/Zoé 1' >&2
        test -s one/run/phasing.tsv
        touch -d tomorrow father_1.fq.gz
        flow --dry-run | grep -o '^rule [a-z_]*' | sort
        """);
    assertThat(folder.resolve("ran")).doesNotExist();
    assertThat(shell.out().lines())
        .containsExactly("rule count_file", "rule evaluate", "rule join_parts");
  }

  @Test
  void everyOrdinaryFormOfASheetReadsAlike() throws Exception {
    List<byte[]> forms = new ArrayList<>();
    for (String text :
        List.of(
            SHEET,
            SHEET.replace(',', '\t').replace("\n", "\r\n"),
            SHEET.replace("é ", "e\u0301\u00a0"),
            SHEET.replace(',', ';').replace('\n', '\r'),
            "sep=,\n# lanes\n\n" + SHEET.replace(",", " , ").replace("\n", " ,,\n,,\n"),
            SHEET.replaceAll("[^,\n]+", "\"$0\"").replace(",", "  ").strip(),
            "File,Note,ROLE,Sample\né 1.fq,\"a, b\",Reads,Zoé 1\na.fa,,assembly,Zoé 1")) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {

        forms.add(("\uFEFF" + text).getBytes(charset));
      }
      forms.add(text.getBytes(UTF_8));
    }
    assertThat(read(forms)).hasSameSizeAs(forms).containsOnly("Zoé 1: é 1.fq, a.fa");
  }

  @Test
  void anEncodingIsNotGuessed() throws Exception {
    List<byte[]> sheets =
        List.of(SHEET.getBytes(UTF_16LE), SHEET.getBytes(UTF_16BE), SHEET.getBytes("windows-1252"));
    assertThat(read(sheets))
        .containsExactly(
            "100.sheet: it is UTF-16 without a byte-order mark, or not text; save it as UTF-8",
            "101.sheet: it is UTF-16 without a byte-order mark, or not text; save it as UTF-8",
            "102.sheet: it is in a legacy code page, such as Windows-1252; save it as UTF-8 (Excel's \"CSV UTF-8\")");
  }

  @Test
  void aFaultySheetIsExplained() throws Exception {
    Map<String, String> faults =
        Map.of(
            SHEET.replace("role", "kind"),
            "line 1: this is not the header",
            SHEET.replace("reads", "child"),
            "line 2: 'child' is not a role",
            SHEET.replace("a.fa", "b.fa"),
            "b.fa does not exist",
            SHEET.replace("a.fa", "a,b.fa"),
            "line 3: it has more cells",
            SHEET.replace("Zoé 1", "../x"),
            "cannot be a sample's name",
            SHEET + "Zoé 1,reads,./é 1.fq",
            "line 4: Zoé 1 already has",
            SHEET + "Zoé 1\treads\tc.fq",
            "line 4: it has no role",
            SHEET + "Zoé 1,maternal,c.fq",
            "only one parent",
            SHEET.replace("assembly", "reads"),
            "no row has the role 'assembly'",
            "PK\3\4",
            "this is a workbook");
    List<String> sheets = List.copyOf(faults.keySet());
    assertThat(read(sheets.stream().map(text -> text.getBytes(UTF_8)).toList()))
        .zipSatisfy(sheets, (message, sheet) -> assertThat(message).contains(faults.get(sheet)));
  }

  /** One line for each sheet: its samples and files, or its fault. */
  private List<String> read(List<byte[]> sheets) throws Exception {
    for (int i = 0; i < sheets.size(); i++) {
      Files.write(folder.resolve((100 + i) + ".sheet"), sheets.get(i));
    }
    String script =
        """
        touch 'é 1.fq' a.fa c.fq
        PYTHONPATH=$WORKFLOW python3 - *.sheet <<'END'
        import sys
        from sample_sheet import SheetError, read_samples
        for sheet in sys.argv[1:]:
            try:
                for name, sample in read_samples(sheet).items():
                    print(name + ":", ", ".join(f.name for fs in sample.files.values() for f in fs))
            except SheetError as error:
                print(error)
        END
        """;
    return Shell.ok(folder, PRELUDE + script).out().lines().toList();
  }
}
