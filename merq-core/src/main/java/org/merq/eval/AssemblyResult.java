package org.merq.eval;

/** What the k-mers say of one assembly, or of all together. */
public record AssemblyResult(String name, Support support, CopySpectrum spectrum) {}
