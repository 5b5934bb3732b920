package org.merq.cli.common;

import org.merq.run.Version;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
public final class VersionLine implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"merq " + Version.number()};
  }
}
