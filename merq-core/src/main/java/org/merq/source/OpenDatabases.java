package org.merq.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.merq.db.KmerDatabase;

/** The databases of one command, in the order asked for. */
public final class OpenDatabases implements AutoCloseable {
  private final List<KmerDatabase> databases = new ArrayList<>();

  OpenDatabases(List<Path> files) {
    try {
      files.forEach(file -> databases.add(KmerDatabase.open(file)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public KmerDatabase get(int index) {
    return databases.get(index);
  }

  @Override
  public void close() {
    databases.forEach(KmerDatabase::close);
  }
}
