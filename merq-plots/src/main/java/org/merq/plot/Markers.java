package org.merq.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Dashed vertical lines, with labels at the top that step down rather than overlap. */
final class Markers implements Layer {
  private record Marker(String label, double x) {}

  private final List<Marker> markers = new ArrayList<>();

  void add(String label, double x) {
    markers.add(new Marker(label, x));
    markers.sort(Comparator.comparingDouble(Marker::x));
  }

  @Override
  public void draw(Graphics2D g, Frame frame) {
    Rectangle2D area = frame.area();
    g.setFont(TextSize.SMALL.font());
    g.setStroke(Theme.dashed(0.6f));
    g.setColor(Theme.MUTED);
    Map<Marker, Rectangle2D> boxes = new LinkedHashMap<>();
    for (Marker marker : markers) {
      double x = frame.x(marker.x());
      if (x >= area.getMinX() && x <= area.getMaxX()) {
        Rectangle2D box = place(g, marker.label(), x, area, boxes.values());
        g.draw(new Line2D.Double(x, box.getMaxY(), x, area.getMaxY()));
        boxes.put(marker, box);
      }
    }
    boxes.forEach(
        (marker, box) -> {
          g.setColor(Theme.translucent(Color.WHITE, 0.85));
          g.fill(box);
          g.setColor(Theme.INK);
          g.drawString(marker.label(), (float) box.getX() + 2, (float) box.getMaxY() - 3);
        });
  }

  private static Rectangle2D place(
      Graphics2D g, String label, double x, Rectangle2D area, Collection<Rectangle2D> taken) {
    double width = g.getFontMetrics().getStringBounds(label, g).getWidth() + 4;
    double height = TextSize.SMALL.points + 4;
    double left = Math.max(area.getMinX() + 1, Math.min(x - width / 2, area.getMaxX() - width));
    Rectangle2D box = new Rectangle2D.Double(left, area.getMinY(), width, height);
    while (taken.stream().anyMatch(box::intersects)) {
      box.setRect(left, box.getMaxY(), width, height);
    }
    return box;
  }
}
