package org.merq.plot;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ThemeTest {
  private static final int THREADS = 2;
  private static final int SCALES = 2000;

  @Test
  void textIsAsHighAtEveryScaleWhenThreadsFirstMeasureItTogether() throws Exception {
    double unscaled = heightOfAllSizes(1);
    AtomicInteger arrived = new AtomicInteger();
    Callable<double[]> measure =
        () -> {
          double[] heights = new double[SCALES];
          for (int i = 0; i < SCALES; i++) {
            // A barrier that parks would let the threads go too far apart.
            arrived.incrementAndGet();
            while (arrived.get() < THREADS * (i + 1) && !Thread.currentThread().isInterrupted()) {
              Thread.onSpinWait();
            }
            heights[i] = heightOfAllSizes(2 + (double) i / SCALES);
          }
          return heights;
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<double[]> heights : pool.invokeAll(List.of(measure, measure), 5, MINUTES)) {
        for (double height : heights.get()) {
          assertThat(height).isCloseTo(unscaled, within(0.5));
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  private static double heightOfAllSizes(double scale) {
    Fonts.sans();
    Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    g.scale(scale, scale);
    Theme.prepare(g);
    double height = 0;
    for (TextSize size : TextSize.values()) {
      height += g.getFontMetrics(size.font()).getStringBounds("merq", g).getHeight();
    }
    g.dispose();
    return height;
  }
}
