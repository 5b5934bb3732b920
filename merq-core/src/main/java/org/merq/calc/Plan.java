package org.merq.calc;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.merq.db.PartitionSink;

/**
 * An expression broken down into steps of one or two inputs, from which each thread builds streams.
 *
 * @param files the databases that a run of this plan keeps open
 * @param stored whether the result is its one file as it is
 * @param builder builds the result's stream, given a way to read each database
 */
record Plan(
    List<Path> files, boolean stored, Function<Function<Path, KmerStream>, KmerStream> builder) {

  static Plan reading(Path database) {
    return new Plan(List.of(database), true, reader -> reader.apply(database));
  }

  Plan changed(LongUnaryOperator rule) {
    return new Plan(files, false, builder.andThen(stream -> stream.changed(rule)));
  }

  Plan merged(Plan other, LongBinaryOperator rule) {
    return new Plan(
        Stream.concat(files.stream(), other.files.stream()).toList(),
        false,
        reader -> builder.apply(reader).merged(other.builder.apply(reader), rule));
  }

  Plan copiedTo(Supplier<PartitionSink> inlets) {
    return new Plan(files, false, builder.andThen(stream -> stream.copiedTo(inlets.get())));
  }
}
