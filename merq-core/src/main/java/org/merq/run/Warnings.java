package org.merq.run;

import java.util.ArrayList;
import java.util.List;

/** The warnings of one run. Each goes to the monitor once: at once, unless they are being held. */
final class Warnings {
  private final Monitor monitor;
  private final List<Warning> raised = new ArrayList<>();
  private int reported;
  private boolean held;

  Warnings(Monitor monitor) {
    this.monitor = monitor;
  }

  synchronized void add(Warning warning) {
    if (!raised.contains(warning)) {
      raised.add(warning);
    }
    if (!held) {
      release();
    }
  }

  synchronized void hold() {
    held = true;
  }

  /** Reports the new ones, but for those that another explains. */
  synchronized void release() {
    held = false;
    List<Warning> all = all();
    List<Warning> fresh = raised.subList(reported, raised.size());
    fresh.removeIf(symptom -> all.stream().anyMatch(cause -> cause.explains(symptom)));
    fresh.forEach(monitor::warn);
    reported = raised.size();
  }

  synchronized List<Warning> all() {
    return List.copyOf(raised);
  }
}
