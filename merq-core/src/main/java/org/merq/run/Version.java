package org.merq.run;

import java.util.Objects;

/** The version of this build. */
public final class Version {
  private Version() {}

  /** The version number, which only a packaged build knows. */
  public static String number() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
