package org.merq.eval.diagnosis;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.merq.run.Warning;

/** The warnings found so far. */
final class WarningList {
  private final List<Warning> warnings = new ArrayList<>();

  @FormatMethod
  void add(String code, @FormatString String format, Object... values) {
    warnings.add(new Warning(code, String.format(Locale.ROOT, format, values)));
  }

  List<Warning> list() {
    return List.copyOf(warnings);
  }
}
