package org.merq.calc;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.merq.kmer.KmerSpec;

/**
 * An expression broken down into steps of one or two inputs, from which each thread builds streams.
 */
sealed interface Plan {
  /** The databases that a run of this plan keeps open. */
  List<Path> files();

  KmerStream stream(Function<Path, KmerStream> reader, KmerSpec spec);

  /** A stored database. */
  record Read(Path file) implements Plan {
    @Override
    public List<Path> files() {
      return List.of(file);
    }

    @Override
    public KmerStream stream(Function<Path, KmerStream> reader, KmerSpec spec) {
      return reader.apply(file);
    }
  }

  /** A new count for each k-mer; 0 drops it. */
  record Change(LongUnaryOperator rule, Plan input) implements Plan {
    @Override
    public List<Path> files() {
      return input.files();
    }

    @Override
    public KmerStream stream(Function<Path, KmerStream> reader, KmerSpec spec) {
      KmerStream source = input.stream(reader, spec);
      return new KmerStream(source) {
        @Override
        void open(int partition) {
          source.open(partition);
        }

        @Override
        int next() {
          for (int size = source.next(); size > 0; size = source.next()) {
            for (int i = 0; i < size; i++) {
              counts[i] = rule.applyAsLong(counts[i]);
            }
            int kept = dropZeros(size);
            if (kept > 0) {
              return kept;
            }
          }
          return 0;
        }
      };
    }
  }

  /** A count from each k-mer's two counts; 0 stands for absent on both sides of the rule. */
  record Merge(LongBinaryOperator rule, Plan left, Plan right) implements Plan {
    @Override
    public List<Path> files() {
      return Stream.concat(left.files().stream(), right.files().stream()).toList();
    }

    @Override
    public KmerStream stream(Function<Path, KmerStream> reader, KmerSpec spec) {
      CountPairs both = new CountPairs(left.stream(reader, spec), right.stream(reader, spec), spec);
      return new KmerStream(both.heads, both.tails, both.leftCounts()) {
        @Override
        void open(int partition) {
          both.open(partition);
        }

        @Override
        int next() {
          long[] others = both.rightCounts();
          for (int size = both.next(); size > 0; size = both.next()) {
            for (int i = 0; i < size; i++) {
              counts[i] = rule.applyAsLong(counts[i], others[i]);
            }
            int kept = dropZeros(size);
            if (kept > 0) {
              return kept;
            }
          }
          return 0;
        }
      };
    }
  }

  /** The input unchanged, with a copy going to a sink. */
  record Tee(Sink sink, Plan input) implements Plan {
    @Override
    public List<Path> files() {
      return input.files();
    }

    @Override
    public KmerStream stream(Function<Path, KmerStream> reader, KmerSpec spec) {
      KmerStream source = input.stream(reader, spec);
      Sink.Inlet inlet = sink.inlet();
      return new KmerStream(source) {
        @Override
        void open(int partition) {
          source.open(partition);
          inlet.begin(partition);
        }

        @Override
        int next() {
          int size = source.next();
          if (size > 0) {
            inlet.add(source, size);
          } else {
            inlet.end();
          }
          return size;
        }
      };
    }
  }
}
