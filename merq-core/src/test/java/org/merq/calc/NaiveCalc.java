package org.merq.calc;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random expression with its result, worked out on maps by the rules in meryl's manual. */
record NaiveCalc(String words, SortedMap<String, Long> counts) {
  private static final List<String> SET_WORDS =
      Splitter.on(' ')
          .splitToList(
              "union union-min union-max union-sum intersect intersect-min intersect-max"
                  + " intersect-sum subtract difference symmetric-difference");
  private static final List<String> FILTER_WORDS =
      List.of("less-than", "greater-than", "at-least", "at-most", "equal-to", "not-equal-to");
  private static final List<String> ARITHMETIC_WORDS =
      List.of("increase", "decrease", "multiply", "divide", "divide-round", "modulo");

  static NaiveCalc random(Random random, List<NaiveCalc> inputs, int depth) {
    int choice = random.nextInt(10);
    if (depth == 0 || choice == 0) {
      return pick(random, inputs);
    } else if (choice < 6) {
      return combine(
          pick(random, SET_WORDS),
          Stream.generate(() -> random(random, inputs, depth - 1))
              .limit(1 + random.nextInt(4))
              .toList());
    }
    NaiveCalc input = random(random, inputs, depth - 1);
    List<Long> sorted = input.counts.values().stream().sorted().toList();
    if (choice == 6) {
      double fraction = random.nextInt(101) / 100.0;
      int rank = Math.max(1, (int) (fraction * sorted.size()));
      long threshold = sorted.isEmpty() ? 0 : sorted.get(rank - 1);
      return input.adjust(pick(random, FILTER_WORDS), "distinct=" + fraction, threshold);
    } else if (choice == 7) {
      double fraction = random.nextDouble() / 200;
      long threshold = (long) (fraction * (double) sorted.stream().mapToLong(n -> n).sum());
      return input.adjust(pick(random, FILTER_WORDS), "word-frequency=" + fraction, threshold);
    }
    long n = 1L + random.nextInt(6);
    return input.adjust(pick(random, choice == 8 ? FILTER_WORDS : ARITHMETIC_WORDS), "" + n, n);
  }

  static NaiveCalc combine(String operator, List<NaiveCalc> inputs) {
    SortedMap<String, Long> result = new TreeMap<>();
    inputs.forEach(input -> result.putAll(input.counts));
    result.replaceAll(
        (kmer, unused) -> {
          var present =
              inputs.stream()
                  .filter(input -> input.counts.containsKey(kmer))
                  .mapToLong(input -> input.counts.get(kmer))
                  .summaryStatistics();
          long first = inputs.get(0).counts.getOrDefault(kmer, 0L);
          if (operator.startsWith("intersect") && present.getCount() < inputs.size()) {
            return 0L;
          }
          return switch (operator) {
            case "union" -> present.getCount();
            case "intersect" -> first;
            case "union-min", "intersect-min" -> present.getMin();
            case "union-max", "intersect-max" -> present.getMax();
            case "union-sum", "intersect-sum" -> present.getSum();
            case "subtract" -> first - (present.getSum() - first);
            case "difference" -> present.getCount() == 1 ? first : 0;
            default -> present.getCount() == 1 ? present.getSum() : 0;
          };
        });
    String operands = inputs.stream().map(NaiveCalc::words).collect(Collectors.joining(" "));
    return of(operator + " " + operands, result);
  }

  private NaiveCalc adjust(String operator, String amount, long n) {
    SortedMap<String, Long> result = new TreeMap<>(counts);
    result.replaceAll(
        (kmer, count) ->
            switch (operator) {
              case "less-than" -> count < n ? count : 0;
              case "greater-than" -> count > n ? count : 0;
              case "at-least" -> count >= n ? count : 0;
              case "at-most" -> count <= n ? count : 0;
              case "equal-to" -> count == n ? count : 0;
              case "not-equal-to" -> count != n ? count : 0;
              case "increase" -> count + n;
              case "decrease" -> count - n;
              case "multiply" -> count * n;
              case "divide" -> count / n;
              case "divide-round" -> count < n ? 1 : Math.round((double) count / (double) n);
              default -> count % n;
            });
    return of(operator + " " + amount + " " + words, result);
  }

  private static NaiveCalc of(String words, SortedMap<String, Long> counts) {
    counts.values().removeIf(count -> count <= 0);
    return new NaiveCalc("[" + words + "]", counts);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
