package org.merq.plot.composition;

import java.awt.Color;
import java.util.Comparator;
import org.merq.composition.Flag;
import org.merq.composition.SequenceClass;
import org.merq.plot.Theme;

/** The sequences that share a colour and a line of the legend. */
record BlobGroup(String label, SequenceClass kind, Flag flag) {
  static final Comparator<BlobGroup> ORDER =
      Comparator.comparing(BlobGroup::kind).thenComparing(BlobGroup::flag);

  private static final Color VIOLET = new Color(0x5B2C9E);

  /** For a table without classes. */
  static BlobGroup of(Flag flag) {
    return new BlobGroup(flag.label(), SequenceClass.AUTOSOMAL, flag);
  }

  /** Only autosomal sequences are told apart by their flags. */
  static BlobGroup of(SequenceClass kind, Flag flag) {
    Flag shown =
        switch (kind) {
          case AUTOSOMAL, ORGANELLE, UNSUPPORTED -> flag;
          case ONE_COPY -> Flag.NONE;
          case FOREIGN -> Flag.CONTAMINANT;
        };
    boolean both = kind == SequenceClass.AUTOSOMAL && flag != Flag.NONE;
    return new BlobGroup(both ? kind.label() + ", " + flag.label() : kind.label(), kind, shown);
  }

  /** Whether the longest get their names beside them. */
  boolean named() {
    return kind == SequenceClass.ONE_COPY || flag == Flag.CONTAMINANT || flag == Flag.ORGANELLE;
  }

  Color colour() {
    return switch (flag) {
      case NONE -> kind == SequenceClass.ONE_COPY ? VIOLET : Theme.GREY;
      case REPEAT -> Theme.SKY;
      case UNUSUAL_GC -> Theme.ORANGE;
      case LOW_COVERAGE -> Theme.PINK;
      case HIGH_COVERAGE -> Theme.BLUE;
      case UNSUPPORTED -> Theme.INK;
      case ORGANELLE -> Theme.GREEN;
      case CONTAMINANT -> Theme.RED;
    };
  }
}
