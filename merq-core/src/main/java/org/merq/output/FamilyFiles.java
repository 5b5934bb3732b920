package org.merq.output;

import org.merq.eval.EvalResult;

/** The tracks and long tables of one family in the {@link NativeLayout}. */
interface FamilyFiles {
  /** Writes what is not streamed, once the result is complete. */
  void write(EvalResult result);
}
