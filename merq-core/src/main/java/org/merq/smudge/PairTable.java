package org.merq.smudge;

import com.google.common.primitives.Ints;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.merq.io.TextInput;
import org.merq.io.TextOutput;
import org.merq.kmer.Histogram;
import org.merq.run.InputException;
import org.merq.run.MerqException;

/**
 * How many k-mer pairs have each minor and major count.
 *
 * @param minCount k-mers with a lower count were left out
 * @param maxSum pairs whose two counts add up to more were left out
 * @param cells within those bounds, ordered by the sum of counts and then the minor
 */
public record PairTable(int minCount, int maxSum, List<Cell> cells) {
  /** Smudgeplot's limit on the sum of a pair's counts. */
  public static final int USUAL_MAX_SUM = 1000;

  public static final int HIGHEST_MAX_SUM = 3000;

  private static final Pattern ROW =
      Pattern.compile("([1-9]\\d{0,3})\\s+([1-9]\\d{0,3})\\s+(\\d{1,18})");

  /** Pairs with the same two counts. */
  public record Cell(int minor, int major, long pairs) {}

  /** As in Smudgeplot, a pair and its reverse complement count as two. */
  public long pairs() {
    return cells.stream().mapToLong(Cell::pairs).sum();
  }

  /** Writes Smudgeplot's {@code .smu} table, which has no header. */
  public void write(TextOutput out) {
    for (Cell cell : cells) {
      out.number(cell.minor()).tab().number(cell.major()).tab().number(cell.pairs()).newline();
    }
  }

  /** Reads back what {@link #write} wrote. */
  public static List<Cell> readCells(Path file) {
    List<Cell> cells = new ArrayList<>();
    try (BufferedReader reader = TextInput.open(file)) {
      long number = 1;
      for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
        Matcher row = ROW.matcher(line.strip());
        if (row.matches()) {
          int minor = Integer.parseInt(row.group(1));
          cells.add(new Cell(minor, Integer.parseInt(row.group(2)), Long.parseLong(row.group(3))));
        } else if (!line.isBlank()) {
          String problem = "it is not two counts and their pairs";
          throw new InputException(file, "line " + number, problem, "run merq smudge again");
        }
      }
    } catch (IOException e) {
      throw MerqException.io("read", file, e);
    }
    return cells;
  }

  /** At most {@code size} cells that stand for all, from evenly spaced pairs. */
  List<Cell> sample(int size) {
    if (cells.size() <= size) {
      return cells;
    }
    double step = (double) pairs() / size;
    List<Cell> sample = new ArrayList<>();
    long seen = 0;
    long drawn = 0;
    for (Cell cell : cells) {
      seen += cell.pairs();
      long due = Math.round((double) seen / step);
      if (due > drawn) {
        sample.add(new Cell(cell.minor(), cell.major(), due - drawn));
        drawn = due;
      }
    }
    return sample;
  }

  /** Just above the histogram's valley. */
  public static int usualMinCount(Histogram spectrum) {
    return Ints.saturatedCast(Math.max(2, spectrum.leastReliable()));
  }
}
