package org.merq.seq;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.merq.io.StandardStream;
import org.merq.run.InputException;

/** Reads pairs from two files in step or from one interleaved file, and checks their names. */
public final class MateReader implements AutoCloseable {
  private static final String REMEDY =
      "mates must be in the same order; repair them with 'seqkit pair' or 'samtools collate'";

  /** The two reads of one fragment. */
  public record Mates(SequenceRecord first, SequenceRecord second) {}

  private final RecordReader firsts;
  private final RecordReader seconds;

  private MateReader(RecordReader firsts, RecordReader seconds) {
    this.firsts = firsts;
    this.seconds = seconds;
  }

  public static MateReader open(Path firsts, Path seconds, SequenceInput context) {
    if (firsts.equals(seconds)) {
      throw new InputException(
          StandardStream.inputName(firsts),
          "it is given for both mates",
          "give the two files of a pair");
    }
    RecordReader reader = RecordReader.open(firsts, context);
    try {
      return new MateReader(reader, RecordReader.open(seconds, context));
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  public static MateReader interleaved(Path file, SequenceInput context) {
    RecordReader reader = RecordReader.open(file, context);
    return new MateReader(reader, reader);
  }

  /** The format that the first mates are written in: FASTA or FASTQ. */
  public SequenceFormat outputFormat() {
    return firsts.outputFormat();
  }

  /** The next pair; null at the end. */
  public @Nullable Mates next() {
    SequenceRecord first = firsts.next();
    SequenceRecord second = seconds.next();
    if (first == null) {
      if (second == null) {
        return null;
      }
      throw seconds.fault("the read '" + second.name() + "' has no mate", REMEDY);
    }
    if (second == null) {
      throw firsts.fault("the read '" + first.name() + "' has no mate", REMEDY);
    }
    if (!first.isMateOf(second)) {
      throw seconds.fault(
          "'" + second.name() + "' is not the mate of '" + first.name() + "'", REMEDY);
    }
    return new Mates(first, second);
  }

  @Override
  public void close() {
    try (firsts) {
      seconds.close();
    }
  }
}
