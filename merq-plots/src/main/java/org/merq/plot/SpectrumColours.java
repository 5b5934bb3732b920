package org.merq.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The colours of the classes of spectra. */
final class SpectrumColours {
  private static final Pattern COPIES = Pattern.compile("(>?)(\\d{1,6})");
  private static final Pattern SHARED_BY = Pattern.compile("in (\\d{1,6}) of (\\d{1,6})");
  private static final Color SHARED_BY_TWO = new Color(0xC9C2E8);
  private static final Color SHARED_BY_ALL = new Color(0x2D1160);

  private SpectrumColours() {}

  /** For {@code read-only}, {@code 1}, {@code 2} and so on to a last class such as {@code >4}. */
  static Color byCopies(String name) {
    Matcher copies = COPIES.matcher(name);
    if (!copies.matches()) {
      return Theme.GREY;
    }
    int least = Integer.parseInt(copies.group(2)) + copies.group(1).length();
    return least == 0 ? Theme.GREY : Theme.series(least - 1);
  }

  /**
   * A colour for each class in turn, but grey for {@code read-only}, green for {@code shared}, and
   * for {@code in 3 of 6} a purple that darkens with the number of assemblies.
   */
  static Function<String, Color> byGroup(Spectrum spectrum) {
    List<String> own = new ArrayList<>(spectrum.classes());
    own.remove(Spectrum.READ_ONLY);
    return name -> {
      Matcher shared = SHARED_BY.matcher(name);
      if (shared.matches()) {
        double steps = Math.max(1, Integer.parseInt(shared.group(2)) - 2);
        double share = (Integer.parseInt(shared.group(1)) - 2) / steps;
        return Theme.blend(SHARED_BY_TWO, SHARED_BY_ALL, Math.max(0, Math.min(1, share)));
      }
      if (name.equals("shared")) {
        return Theme.GREEN;
      }
      return own.contains(name) ? Theme.series(own.indexOf(name)) : Theme.GREY;
    };
  }
}
