package org.merq.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.merq.run.Scratch;

/** The new FASTA and its chains. A sequence is begun at its first base, so that none is empty. */
final class NewAssembly implements AutoCloseable {
  /** NCBI's modifiers and assemblers' tags that say which whole molecule a sequence is. */
  private static final Pattern OF_THE_WHOLE =
      Pattern.compile(
          "(?i)\\s*\\[\\s*(chromosome|linkage[-_ ]group|location|plasmid([-_ ]name)?|segment|topology|completeness)\\s*=[^\\]]*]"
              + "|\\s+(chromosome|circular|suggestCircular|len|length)=\\S*");

  private final SourceAssembly source;
  private final WrappedFasta fasta;
  private final ChainWriter chains;
  private String oldName = "";
  private byte[] description = new byte[0];
  private long oldLength;
  private boolean inParts;
  private int part;
  private @Nullable String name;
  private long length;

  NewAssembly(SourceAssembly source, long width, Path fastaFile, Path chainFile, Scratch scratch) {
    this.source = source;
    fasta = new WrappedFasta(fastaFile, width);
    chains = new ChainWriter(chainFile, scratch);
  }

  /** Starts on what becomes of an old sequence. */
  void begin(String oldName, byte[] description, long oldLength, boolean inParts) {
    this.oldName = oldName;
    this.description =
        inParts
            ? OF_THE_WHOLE
                .matcher(new String(description, ISO_8859_1))
                .replaceAll("")
                .replaceFirst("^(?=\\S)", " ")
                .getBytes(ISO_8859_1)
            : description;
    this.oldLength = oldLength;
    this.inParts = inParts;
    part = 0;
    if (oldLength == 0) {
      fasta.begin(oldName, description);
    }
  }

  /** Adds letters that stood at a position of the old sequence. */
  void copy(long oldPosition, byte[] letters, int from, int count) {
    if (count > 0) {
      chains.add(oldPosition, length, count);
      insert(letters, from, count);
    }
  }

  void insert(byte[] letters, int from, int count) {
    if (length == 0 && count > 0) {
      fasta.begin(name(), description);
    }
    fasta.add(letters, from, count);
    length += count;
  }

  /** The name of the sequence that the next letter goes to. */
  String name() {
    if (name == null) {
      do {
        name = inParts ? oldName + SourceAssembly.PART + ++part : oldName;
      } while (inParts && source.isTaken(name));
    }
    return name;
  }

  /** The position that the next letter gets. */
  long position() {
    return length;
  }

  /** Ends a sequence, at a break or at the old one's end. */
  void end() {
    if (length > 0) {
      chains.endChain(oldName, oldLength, name(), length);
    }
    name = null;
    length = 0;
  }

  String checksum() {
    return fasta.checksum();
  }

  @Override
  public void close() {
    try (fasta) {
      chains.close();
    }
  }
}
