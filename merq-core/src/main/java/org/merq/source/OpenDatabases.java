package org.merq.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.merq.db.KmerDatabase;

/** The databases of one command, in the order asked for. */
public final class OpenDatabases implements AutoCloseable {
  private final @Nullable KmerDatabase[] databases;

  OpenDatabases(int count) {
    databases = new KmerDatabase[count];
  }

  public KmerDatabase get(int index) {
    return Objects.requireNonNull(databases[index]);
  }

  void set(int index, KmerDatabase database) {
    databases[index] = database;
  }

  @Override
  public void close() {
    for (KmerDatabase database : databases) {
      if (database != null) {
        database.close();
      }
    }
  }
}
