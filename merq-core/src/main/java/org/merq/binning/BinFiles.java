package org.merq.binning;

import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.merq.lookup.FragmentWriter;
import org.merq.seq.ReadLibrary;
import org.merq.seq.RecordWriter;
import org.merq.seq.SequenceFormat;

/** The read files of all bins. Libraries of one format and layout share their files. */
public final class BinFiles implements AutoCloseable {
  private final Function<String, Path> paths;
  private final boolean compressed;
  private final Map<String, RecordWriter> writers = new HashMap<>();
  private final Closer closer = Closer.create();

  /** {@code paths} tells where to write the file of a name, such as maternal_1.fq.gz. */
  public BinFiles(Function<String, Path> paths, boolean compressed) {
    this.paths = paths;
    this.compressed = compressed;
  }

  FragmentWriter writer(ReadBin bin, ReadLibrary library, SequenceFormat format) {
    String ending = (format == SequenceFormat.FASTA ? ".fa" : ".fq") + (compressed ? ".gz" : "");
    boolean split = library.layout() == ReadLibrary.Layout.PAIRED;
    return new FragmentWriter(
        writer(bin.label() + (split ? "_1" : "") + ending),
        writer(bin.label() + (split ? "_2" : "") + ending));
  }

  private RecordWriter writer(String name) {
    return writers.computeIfAbsent(
        name, unused -> closer.register(RecordWriter.create(paths.apply(name))));
  }

  @Override
  public void close() throws IOException {
    closer.close();
  }
}
