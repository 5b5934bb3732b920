package org.merq.db.foreign;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.merq.io.TextInput;
import org.merq.run.InputException;
import org.merq.run.MerqException;
import org.merq.seq.Decompression;

/** The forms in which other programs keep k-mers. */
public enum ForeignFormat {
  MERYL,
  PACKED_MERYL,
  FASTK,
  KMC,
  YAK,
  DUMP;

  private static final int HEAD_BYTES = 1 << 14;
  private static final Pattern TAR = Pattern.compile("(?s).{257}ustar");

  /** The first bytes of databases that merq does not read, and how to get a dump of each. */
  private record Unread(String start, String name, String dumper) {}

  private static final List<Unread> UNREAD =
      List.of(
          new Unread("\\d{9}\\{|JFLISTDN", "Jellyfish", "jellyfish dump -c"),
          new Unread("KFF[\0-\7]", "KFF", "kmc_tools transform DB dump"));

  /**
   * The format of a database, even an incomplete one; empty for sequences, pipes and all else. KMC
   * and FastK databases may be named without their endings.
   *
   * @throws InputException for a database of a known kind that merq cannot read
   */
  public static Optional<ForeignFormat> of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path) && holdsMerylFiles(path)) {
      return Optional.of(MERYL);
    } else if (name.endsWith(FastkDatabase.ENDING) && Files.exists(path)) {
      return Optional.of(FASTK);
    } else if (!KmcDatabase.stem(path).equals(path)) {
      return Optional.of(KMC);
    } else if (Files.isRegularFile(path)) {
      return byContent(path);
    } else if (KmcDatabase.files(path).stream().anyMatch(Files::exists)) {
      return Optional.of(KMC);
    }
    return Files.exists(FastkDatabase.stub(path)) ? Optional.of(FASTK) : Optional.empty();
  }

  /** The files that an input's name may stand for, which no output may replace. */
  public static Stream<Path> files(Path path) {
    return Stream.concat(
        Stream.of(path, FastkDatabase.stub(path), path.resolve(MerylDatabase.INDEX)),
        KmcDatabase.files(KmcDatabase.stem(path)).stream());
  }

  private static boolean holdsMerylFiles(Path folder) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "{merylIndex,*.merylData}")) {
      return files.iterator().hasNext();
    } catch (IOException e) {
      throw MerqException.io("read", folder, e);
    }
  }

  private static Optional<ForeignFormat> byContent(Path file) {
    try (InputStream in = Decompression.open(file, InputStream.nullInputStream())) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      String letters = new String(head, StandardCharsets.ISO_8859_1);
      if (TAR.matcher(letters).lookingAt()) {
        return Optional.of(PACKED_MERYL);
      } else if (letters.startsWith("YAK\2")) {
        return Optional.of(YAK);
      }
      for (Unread format : UNREAD) {
        if (Pattern.compile(format.start()).matcher(letters).lookingAt()) {
          throw new InputException(
              file,
              "merq does not read " + format.name() + " databases",
              "write it out with '" + format.dumper() + "' and give that to 'merq import'");
        }
      }
      List<String> lines = TextInput.open(new ByteArrayInputStream(head)).lines().toList();
      int whole = lines.size() - (head.length == HEAD_BYTES ? 1 : 0);
      return DumpLayout.isUnmistakable(lines.subList(0, whole))
          ? Optional.of(DUMP)
          : Optional.empty();
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }
}
