package org.merq.db.foreign;

/**
 * The header of one block of a meryl data file. Its k-mers share a prefix; their suffixes follow in
 * Elias-Fano code, then all their counts, then any labels.
 *
 * @param unaryBits the top bits of a suffix, stored as a unary step from the suffix before
 * @param binaryBits the rest of a suffix, stored as it is
 * @param countsStart the bit at which the counts start
 */
record MerylBlock(
    long prefix, long kmers, int unaryBits, int binaryBits, int countBits, long countsStart) {
  private static final String MAGIC = "merylDataFile";
  private static final int ELIAS_FANO = 1;

  /** Writes a header without labels. The fields that meryl reserves are zero. */
  static void writeHeader(
      MerylBitsWriter bits, long prefix, long kmers, int unaryBits, int binaryBits, int countBits) {
    bits.putMagic(MAGIC + "00\n").put(prefix, 64).put(kmers, 64);
    bits.put(ELIAS_FANO, 8).put(unaryBits, 32).put(binaryBits, 32).put(0, 64);
    bits.put(countBits / 32, 8).put(0, 64).put(0, 64);
  }

  /** Reads the header, leaving {@code bits} at the first k-mer. */
  static MerylBlock read(MerylBits bits, BinaryFile file, int suffixBits) {
    String magic = bits.readMagic();
    boolean labelled = magic.equals(MAGIC + "01\n");
    if (!labelled && !magic.equals(MAGIC + "00\n")) {
      file.require(magic.matches(MAGIC + "\\d\\d\n"), "a block does not start as meryl's do");
      throw MerylDatabase.unknownVersion(file, magic.strip());
    }
    long prefix = bits.read(64);
    long kmers = bits.read(64);
    long kmerCode = bits.read(8);
    long unaryBits = bits.read(32);
    long binaryBits = bits.read(32);
    bits.read(64);
    long countWords = bits.read(8);
    bits.read(64);
    bits.read(64);
    long labelBits = 0;
    if (labelled) {
      boolean stored = bits.read(8) != 0;
      labelBits = bits.read(6) * (stored ? 1 : 0);
      bits.read(58);
      bits.read(64);
    }
    file.require(
        kmerCode == ELIAS_FANO
            && (countWords == 1 || countWords == 2)
            && unaryBits < 63
            && unaryBits + binaryBits == suffixBits,
        "a block's encoding is none of meryl's");
    int countBits = (int) (32 * countWords);
    long room = bits.length() - bits.position();
    file.require(
        kmers >= 0 && kmers <= room / (1 + binaryBits + countBits + labelBits),
        "a block claims more k-mers than it has room for");
    long countsStart = bits.length() - kmers * (countBits + labelBits);
    return new MerylBlock(prefix, kmers, (int) unaryBits, (int) binaryBits, countBits, countsStart);
  }
}
