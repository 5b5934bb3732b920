package org.merq.summary;

/** How far the warnings let the numbers be trusted. */
public enum Trust {
  FULL,
  WITH_CARE,
  /** The numbers do not measure an assembly's quality at all. */
  NONE
}
