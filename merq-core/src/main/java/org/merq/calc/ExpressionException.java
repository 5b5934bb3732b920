package org.merq.calc;

import org.merq.run.MerqException;

/** A mistake in an expression. The message shows the words around it and underlines it. */
public final class ExpressionException extends MerqException {
  private static final long serialVersionUID = 1L;

  ExpressionException(String message) {
    super(message);
  }
}
