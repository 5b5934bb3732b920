package org.merq.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.jfree.chart.ui.Drawable;

/** Draws PNG images, reusing one raster. */
final class PngCanvas {
  private final PlotOptions options;
  private final BufferedImage image;

  PngCanvas(PlotOptions options) {
    this.options = options;
    this.image =
        new BufferedImage(options.pixelsWide(), options.pixelsHigh(), BufferedImage.TYPE_INT_RGB);
  }

  /** The heap that one canvas needs: its raster, and the encoder's output. */
  static long bytes(PlotOptions options) {
    return 5L * options.pixelsWide() * options.pixelsHigh();
  }

  byte[] render(Drawable drawing) throws IOException {
    Rectangle2D page = options.page();
    Graphics2D g = image.createGraphics();
    try {
      g.setColor(Color.WHITE);
      g.fillRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(image.getWidth() / page.getWidth(), image.getHeight() / page.getHeight());
      Theme.prepare(g);
      drawing.draw(g, page);
    } finally {
      g.dispose();
    }
    return PngEncoder.encode(image, options.dpi());
  }
}
