package org.merq.evidence;

/** What the k-mers say of one assembly, or of all together. */
public record AssemblyKmers(String name, Support support, CopySpectrum spectrum) {}
