package org.merq.position;

/** A listener that is so light that it does all its work in order. */
public interface PositionListener extends StretchListener {
  /** Takes the next positions of the current sequence. The stretch is on loan for the call. */
  void accept(Stretch stretch);

  @Override
  default Preparer preparer() {
    return stretch -> () -> accept(stretch);
  }
}
