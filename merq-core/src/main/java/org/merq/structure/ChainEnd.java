package org.merq.structure;

import org.merq.placement.Chain;

/**
 * One end of a chain, looking outward: offsets and places are signed so that they rise away from
 * it.
 *
 * @param anchorOffset where the outermost anchor ends in the read
 * @param offset up to where the read aligns beyond that anchor
 * @param readLeft the read's bases beyond the alignment
 * @param contigLeft the contig's bases beyond the alignment
 */
record ChainEnd(
    int anchorOffset, long anchorPlace, int offset, long place, int readLeft, long contigLeft) {
  /** The signed offset at which a chain ends, along the read or against it. */
  static int offsetOf(Chain chain, boolean forward) {
    return forward ? chain.readEnd() : -chain.readStart();
  }

  static long placeOf(Chain chain, boolean forward) {
    return forward ? chain.endPlace() : -chain.startPlace();
  }
}
