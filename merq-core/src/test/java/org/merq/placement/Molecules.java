package org.merq.placement;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.merq.kmer.KmerSpec;
import org.merq.position.SequenceSet;
import org.merq.position.SequenceSetBuilder;
import org.merq.run.Job;
import org.merq.seq.SequenceInput;

/** Sequences and reads for tests, straight from strings. */
public final class Molecules {
  private Molecules() {}

  public static String random(Random random, int length) {
    byte[] bases = new byte[length];
    for (int i = 0; i < length; i++) {
      bases[i] = (byte) "ACGT".charAt(random.nextInt(4));
    }
    return new String(bases, US_ASCII);
  }

  /** Changes one base in every {@code spacing}, starting half-way into the first. */
  public static String substituted(String bases, int spacing) {
    char[] changed = bases.toCharArray();
    for (int at = spacing / 2; at < changed.length; at += spacing) {
      changed[at] = "CGTA".charAt("ACGT".indexOf(changed[at]));
    }
    return new String(changed);
  }

  /** The sequences are named s0, s1 and so on. */
  public static SequenceSet set(List<String> sequences, boolean compressed, Job job) {
    SequenceSetBuilder builder = new SequenceSetBuilder(new KmerSpec(21, compressed), job);
    for (int i = 0; i < sequences.size(); i++) {
      var letters = new ByteArrayInputStream(sequences.get(i).getBytes(US_ASCII));
      builder.add("s" + i, letters::read);
    }
    return builder.build("assembly");
  }

  public static SequenceInput piped(List<String> reads) {
    byte[] fasta = (">r\n" + String.join("\n>r\n", reads) + "\n").getBytes(US_ASCII);
    return new SequenceInput(List.of(Path.of("-")), null, new ByteArrayInputStream(fasta));
  }
}
