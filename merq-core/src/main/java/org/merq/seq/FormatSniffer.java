package org.merq.seq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merq.run.InputException;
import org.merq.seq.compression.PeekStream;

/** Tells a format from the first decompressed bytes, or what the file is instead. */
final class FormatSniffer {
  private static final Pattern SAM =
      Pattern.compile(
          "@(HD|SQ|RG|PG)\t[A-Za-z][A-Za-z0-9]:|@CO\t"
              + "|[!-=?A-~][!-~]*\t\\d+\t[!-~]+\t\\d+\t\\d+\t(\\*|\\d+[MIDNSHP=X])");

  private static final Pattern GFA =
      Pattern.compile(
          "(#[^\r\n]*+[\r\n]++)*+(H\t[A-Za-z][A-Za-z0-9]:|(H[\r\n]+)?[SLAPWCJ]\t\\S+\t)");

  /** An ASCII character in two bytes. Two more zeros would make it a binary number. */
  private static final Pattern UTF_16 = Pattern.compile("([\t-~]\0|\0[\t-~])(?!\0\0)");

  private static final Pattern ORDER = Pattern.compile("\t[SG]O:(coordinate|query)");

  private static final String GIVE_SEQUENCE = "give FASTA, FASTQ, SAM, BAM or CRAM";

  private record Mistake(String start, String what, String remedy) {}

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake(
              "<[!?a-zA-Z]",
              "an HTML or XML page, perhaps from a failed download",
              "download the data again"),
          new Mistake("version https://git-lfs", "a Git LFS pointer", "run 'git lfs pull'"),
          new Mistake("(LOCUS|ID)   ", "a GenBank or EMBL record", "export it as FASTA"),
          new Mistake("(?s)PK\3\4|.{257}ustar", "a zip or tar archive", "unpack it first"),
          new Mistake(
              "\\x89MERQKDB",
              "a merq database, where sequences are expected",
              "give it alone, or join databases with 'merq calc union-sum'"),
          new Mistake("NCBI\\.sra", "an SRA archive", "convert it with 'fasterq-dump'"),
          new Mistake("(?s).*[\\x00-\\x08]", "binary data of an unknown kind", GIVE_SEQUENCE),
          new Mistake(
              "\\d+[ \t,;]+\\d+\r?\n",
              "a histogram, which holds no k-mers",
              "give the reads or their database; a histogram is for 'merq profile'"),
          new Mistake("[ACGT]+[ \t]\\d+\r?\n", "a dump of k-mers", "convert it with 'merq import'"),
          new Mistake(
              "(?i)[ACGTN]+[\r\n]",
              "sequence without a header",
              "add a first line such as '>name'"));

  private FormatSniffer() {}

  static Optional<SequenceFormat> recognise(byte[] head) {
    String text = content(head);
    if (text.startsWith("BAM\1")) {
      return Optional.of(SequenceFormat.BAM);
    } else if (text.startsWith("CRAM") && text.length() > 4 && text.charAt(4) < '\t') {
      return Optional.of(SequenceFormat.CRAM);
    } else if (text.startsWith(">") || text.startsWith(";")) {
      return Optional.of(SequenceFormat.FASTA);
    } else if (text.indexOf('\t') >= 0 && SAM.matcher(text).lookingAt()) {
      return Optional.of(SequenceFormat.SAM);
    }
    return text.startsWith("@") ? Optional.of(SequenceFormat.FASTQ) : Optional.empty();
  }

  /** A graph is read where it is named, but never taken for reads in a folder. */
  static boolean isGraph(byte[] head) {
    return recognise(head).isEmpty() && GFA.matcher(content(head)).lookingAt();
  }

  /** The format, which for a graph is FASTA. Any other file is refused as what it is. */
  static SequenceFormat require(String file, byte[] head) {
    refuseUtf16(file, new String(head, ISO_8859_1));
    return isGraph(head)
        ? SequenceFormat.FASTA
        : recognise(head).orElseThrow(() -> refusal(file, head));
  }

  /** The sort order in a header of SAM or BAM; empty if none is stated. */
  static String statedOrder(byte[] head) {
    Matcher order = ORDER.matcher(new String(head, ISO_8859_1));
    return order.find() ? order.group() : "";
  }

  /** For text that was taken for UTF-8, since it had no byte-order mark. */
  static void refuseUtf16(String file, String text) {
    if (UTF_16.matcher(text).lookingAt()) {
      throw new InputException(
          file, "this looks like UTF-16 without a byte-order mark", "save it as UTF-8");
    }
  }

  private static InputException refusal(String file, byte[] head) {
    String text = content(head);
    if (text.isEmpty() && head.length < PeekStream.HEAD_BYTES) {
      return new InputException(file, "the file is empty", "check the step that made it");
    }
    for (Mistake mistake : MISTAKES) {
      if (Pattern.compile(mistake.start()).matcher(text).lookingAt()) {
        return new InputException(file, "this is " + mistake.what(), mistake.remedy());
      }
    }
    return new InputException(
        file, "this is not a sequence file, as it starts with neither '>' nor '@'", GIVE_SEQUENCE);
  }

  private static String content(byte[] head) {
    // Its zeros are skipped so that such a file in a folder is refused, and not passed over.
    boolean utf16 = UTF_16.matcher(new String(head, ISO_8859_1)).lookingAt();
    int at = 0;
    while (at < head.length
        && (Character.isWhitespace(head[at])
            || FastxParser.isOrderMark(head[at])
            || (utf16 && head[at] == 0))) {
      at++;
    }
    return new String(head, at, head.length - at, ISO_8859_1);
  }
}
