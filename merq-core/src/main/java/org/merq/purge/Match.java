package org.merq.purge;

import com.google.common.collect.Range;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.merq.sort.LongSpill;

/**
 * A stretch of a contig that the contig numbered {@code partner} holds too, though the reads
 * support only one copy.
 *
 * @param misplaced whether it is a homolog that another haplotype's file lacks
 * @param places the middles of some shared k-mers, rising
 * @param partnerPlaces those of the same k-mers in the partner
 * @param lacking the start and the end of each stretch of the genome that only this copy has
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Match(
    int partner,
    boolean reverse,
    boolean misplaced,
    long[] places,
    long[] partnerPlaces,
    long[] lacking) {
  /** Diverged copies may go on for this many bases past their last anchor. */
  static final int UNANCHORED_BASES = 500;

  long start() {
    return places[0];
  }

  long end() {
    return places[places.length - 1];
  }

  long length() {
    return end() - start();
  }

  long partnerStart() {
    return partnerPlaces[reverse ? places.length - 1 : 0];
  }

  long partnerEnd() {
    return partnerPlaces[reverse ? 0 : places.length - 1];
  }

  long lackingBases() {
    return IntStream.range(0, lacking.length / 2)
        .mapToLong(
            i ->
                Math.max(
                    0, Math.min(end(), lacking[2 * i + 1]) - Math.max(start(), lacking[2 * i])))
        .sum();
  }

  /** The part that lies in both of these, if any. */
  Optional<Match> within(Range<Long> own, Range<Long> ofPartner) {
    int[] inside =
        IntStream.range(0, places.length)
            .filter(i -> own.contains(places[i]) && ofPartner.contains(partnerPlaces[i]))
            .toArray();
    if (inside.length < 2) {
      return Optional.empty();
    }
    int to = inside[inside.length - 1] + 1;
    return Optional.of(
        new Match(
            partner,
            reverse,
            misplaced,
            Arrays.copyOfRange(places, inside[0], to),
            Arrays.copyOfRange(partnerPlaces, inside[0], to),
            lacking));
  }

  /** How many bases the partner has beyond this match's start, or beyond its end. */
  long partnerRoom(boolean beforeStart, Range<Long> ofPartner) {
    return beforeStart == reverse
        ? ofPartner.upperEndpoint() - partnerEnd()
        : partnerStart() - ofPartner.lowerEndpoint();
  }

  void write(LongSpill out) {
    out.add(partner).add(reverse ? 1 : 0).add(misplaced ? 1 : 0);
    for (long[] numbers : List.of(places, partnerPlaces, lacking)) {
      out.add(numbers.length).addAll(LongBuffer.wrap(numbers));
    }
  }

  static Match read(LongSpill.Reader in) {
    Supplier<long[]> numbers = () -> LongStream.range(0, in.next()).map(i -> in.next()).toArray();
    return new Match(
        (int) in.next(),
        in.next() == 1,
        in.next() == 1,
        numbers.get(),
        numbers.get(),
        numbers.get());
  }
}
