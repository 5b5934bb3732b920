package org.merq.cli.common;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.merq.run.Monitor;
import org.merq.run.Warning;

/** Shows progress as a bar on a terminal, and as an occasional plain line in a log. */
final class ConsoleMonitor implements Monitor {
  private static final long REDRAW_NANOS = 100_000_000L;
  private static final long LOG_NANOS = 30_000_000_000L;
  private static final int BAR_WIDTH = 24;
  private static final String ERASE_LINE = "\r\u001b[K";

  private final Console console;
  private final boolean quiet;

  ConsoleMonitor(Console console, boolean quiet) {
    this.console = console;
    this.quiet = quiet;
  }

  @Override
  public Progress begin(String stage, long total) {
    if (quiet) {
      return Monitor.SILENT.begin(stage, total);
    }
    if (!console.terminal()) {
      line(stage);
    }
    return new Stage(stage, total);
  }

  @Override
  public void note(String message) {
    if (!quiet) {
      line(message);
    }
  }

  @Override
  public void warn(Warning warning) {
    line("warning [" + warning.code() + "]: " + warning.message());
  }

  private void line(String message) {
    console.err().println((console.terminal() ? ERASE_LINE : "") + "merq: " + message);
  }

  private final class Stage implements Progress {
    private final String name;
    private final long total;
    private final long started = System.nanoTime();
    private final AtomicLong done = new AtomicLong();
    private final AtomicLong shown = new AtomicLong(started);

    Stage(String name, long total) {
      this.name = name;
      this.total = total;
    }

    @Override
    public void advance(long units) {
      long sum = done.addAndGet(units);
      long now = System.nanoTime();
      long last = shown.get();
      if (now - last >= (console.terminal() ? REDRAW_NANOS : LOG_NANOS)
          && shown.compareAndSet(last, now)) {
        show(sum, (now - started) / 1_000_000_000L);
      }
    }

    private void show(long sum, long seconds) {
      double share = total > 0 ? Math.min(1, (double) sum / total) : 0;
      String amount =
          total > 0 ? (int) (100 * share) + "%" : String.format(Locale.ROOT, "%,d", sum);
      String status = amount + ", " + seconds + " s";
      if (console.terminal()) {
        int filled = (int) (share * BAR_WIDTH);
        String bar =
            total > 0 ? "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " : "";
        console.err().print(ERASE_LINE + name + " " + bar + status);
      } else {
        line(name + ": " + status);
      }
    }

    @Override
    public void close() {
      if (console.terminal()) {
        console.err().print(ERASE_LINE);
      }
    }
  }
}
