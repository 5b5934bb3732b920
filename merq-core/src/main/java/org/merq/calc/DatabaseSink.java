package org.merq.calc;

import org.merq.db.DatabaseWriter;
import org.merq.db.PartitionEncoder;
import org.merq.db.Provenance;

/** Writes a result as a .kdb. */
record DatabaseSink(DatabaseWriter writer, Provenance provenance) implements Sink {
  @Override
  public Inlet inlet() {
    PartitionEncoder encoder = writer.encoder();
    return new Inlet() {
      @Override
      public void begin(int partition) {
        encoder.begin(partition);
      }

      @Override
      public void add(KmerStream block, int size) {
        for (int i = 0; i < size; i++) {
          encoder.add(block.heads[i], block.tails[i], block.counts[i]);
        }
      }

      @Override
      public void end() {
        encoder.end();
      }
    };
  }

  @Override
  public void commit() {
    writer.commit(provenance);
  }

  @Override
  public void close() {
    writer.close();
  }
}
