package org.merq.track;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.position.PositionListener;
import org.merq.position.SequenceSet;
import org.merq.position.Stretch;
import org.merq.run.MerqException;

/** Writes an assembly as plain FASTA, for a browser that cannot open the file that was given. */
public final class FastaCopy implements PositionListener, Closeable {
  private static final int LINE = 80;

  private final SequenceSet assembly;
  private final TextOutput out;
  private int column;

  public FastaCopy(SequenceSet assembly, Path file) {
    this.assembly = assembly;
    this.out = TextOutput.create(file);
  }

  /** The first name that tracks spell otherwise, so that they fit only the copy. */
  public static Optional<String> escapedName(SequenceSet assembly) {
    return IntStream.range(0, assembly.size())
        .mapToObj(assembly::name)
        .filter(name -> !TrackName.escape(name).equals(name))
        .findFirst();
  }

  /** Whether IGV can index this file as it is: it is uncompressed FASTA, and no pipe. */
  public static boolean isBrowsable(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == '>';
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
  }

  @Override
  public void begin(int sequence) {
    if (assembly.length(sequence) > 0) {
      out.ascii('>').text(TrackName.escape(assembly.name(sequence))).newline();
    }
  }

  @Override
  public void accept(Stretch stretch) {
    if (!assembly.spec().compressed()) {
      write(stretch.letters(), stretch.from(), stretch.to());
      return;
    }
    for (int i = stretch.from(); i < stretch.to(); i++) {
      for (long run = stretch.coordinate(i + 1) - stretch.coordinate(i); run > 0; run--) {
        write(stretch.letters(), i, i + 1);
      }
    }
  }

  @Override
  public void end(int sequence) {
    if (column > 0) {
      out.newline();
    }
    column = 0;
  }

  @Override
  public void close() {
    out.close();
  }

  private void write(byte[] letters, int from, int to) {
    int at = from;
    while (at < to) {
      int step = Math.min(to - at, LINE - column);
      out.bytes(letters, at, step);
      at += step;
      column = (column + step) % LINE;
      if (column == 0) {
        out.newline();
      }
    }
  }
}
