package org.merq.cli.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.merq.cli.MerqRun;
import org.merq.cli.Results;

/**
 * Reduces outputs to the facts that a later release must keep: a JSON file's keys, a table's
 * columns, the lines of standard output or an IGV session, and any other file's whole content,
 * decompressed.
 */
final class FileFacts {
  private static final String STDOUT = "(stdout)";
  private static final Pattern ONLY_EXISTS =
      Pattern.compile(".*\\.(png|svg|pdf|html|files|tbi|csi|bin.gz)");
  private static final Pattern COMPLAINT = Pattern.compile("merq: (warning \\S+|error): (.*)");
  private static final int LONGEST_VALUE = 400;

  /** The last digits of a double depend on the processor's logarithm. */
  private static final MathContext DIGITS = new MathContext(9);

  private final Map<String, String> facts = new LinkedHashMap<>();

  private FileFacts() {}

  /** Records a run and its folder, with the paths as {@code cases.txt} spells them. */
  static Recording of(MerqRun run, Path folder) throws IOException {
    UnaryOperator<String> mask =
        text ->
            text.replaceAll(Pattern.quote(folder.toString()) + "(?![\\w-])", "OUT")
                .replace(folder.getParent().toString(), ".");
    Map<String, Map<String, String>> files = new LinkedHashMap<>();
    files.put("(exit)", Map.of("code", String.valueOf(run.code())));
    files.put(STDOUT, new FileFacts().lines(mask.apply(run.out())));
    files.put("(stderr)", new FileFacts().complaints(mask.apply(run.err())));
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        files.put(folder.relativize(file).toString(), new FileFacts().read(file, mask));
      }
    }
    return new Recording(files);
  }

  static boolean isLines(String file) {
    return file.equals(STDOUT) || file.endsWith(".xml");
  }

  private Map<String, String> read(Path file, UnaryOperator<String> mask) throws IOException {
    String name = file.getFileName().toString();
    if (ONLY_EXISTS.matcher(name).matches()) {
      return facts;
    }
    if (name.endsWith(".kdb")) {
      // The k-mers and counts: what lies between the header and the footer.
      byte[] all = Files.readAllBytes(file);
      int footer = ByteBuffer.wrap(all).order(ByteOrder.LITTLE_ENDIAN).getInt(all.length - 16);
      return Map.of("content", checksum(Arrays.copyOfRange(all, 16, all.length - 16 - footer)));
    }
    if (name.endsWith(".bw")) {
      return Map.of("content", checksum(Files.readAllBytes(file)));
    }

    String text = mask.apply(Results.text(file));
    if (name.endsWith(".vcf.gz")) {
      text = text.replaceAll("(?m)^##source=.*\\n", "");
    }
    if (isLines(name)) {
      return lines(text);
    }
    if (name.endsWith(".json")) {
      json("", JsonParser.parseString(text));
      facts.replace(".version", "any");
      facts.replace(".origin.directory", "any");
    } else if (name.endsWith(".tsv") && Character.isLetter(text.charAt(0))) {
      columns(text.lines().map(line -> List.of(line.split("\t", -1))).toList());
    } else {
      add("content", brief(text));
    }
    return facts;
  }

  /** Spacing is left out, since a new row can widen an aligned column. */
  private Map<String, String> lines(String text) {
    text.lines()
        .filter(line -> !line.isBlank())
        .forEach(line -> add(line.strip().replaceAll("\\s+", " "), ""));
    return facts;
  }

  private Map<String, String> complaints(String text) {
    text.lines()
        .sorted()
        .map(COMPLAINT::matcher)
        .filter(Matcher::matches)
        .forEach(complaint -> add(complaint.group(1), complaint.group(2)));
    return facts;
  }

  /** A column's key holds its number, since scripts cut tables by it. */
  private void columns(List<List<String>> rows) {
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      String cells =
          rows.stream().skip(1).map(row -> row.get(column)).collect(Collectors.joining(" "));
      add("$" + (column + 1) + " " + rows.get(0).get(column), brief(cells));
    }
  }

  private void json(String path, JsonElement element) {
    if (element instanceof JsonObject object) {
      object.asMap().forEach((key, value) -> json(path + "." + key, value));
    } else if (element instanceof JsonArray warnings && path.endsWith(".warnings")) {
      for (JsonElement warning :
          ImmutableList.sortedCopyOf(Comparator.comparing(JsonElement::toString), warnings)) {
        JsonObject fields = warning.getAsJsonObject();
        json(path + "[" + fields.get("code").getAsString() + "]", fields.get("message"));
      }
    } else if (element instanceof JsonArray array) {
      add(path + ".length", String.valueOf(array.size()));
      for (int i = 0; i < array.size(); i++) {
        json(path + "[" + i + "]", array.get(i));
      }
    } else {
      String value = element.toString();
      boolean fraction = value.matches("-?\\d+\\.\\d+(E-?\\d+)?");
      add(path, fraction ? new BigDecimal(value, DIGITS).toString() : value);
    }
  }

  private void add(String key, String value) {
    String unique = key;
    for (int repeat = 2; facts.containsKey(unique); repeat++) {
      unique = key + " #" + repeat;
    }
    facts.put(unique, value);
  }

  private static String brief(String text) {
    return text.length() > LONGEST_VALUE
        ? checksum(text.getBytes(UTF_8))
        : text.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
  }

  private static String checksum(byte[] bytes) {
    String digest = Hashing.sha256().hashBytes(bytes).toString();
    return bytes.length + " bytes, sha256 " + digest.substring(0, 12);
  }
}
