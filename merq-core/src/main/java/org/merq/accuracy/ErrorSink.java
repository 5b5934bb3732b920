package org.merq.accuracy;

/** Receives what is found in one assembly. Each kind comes in the assembly's order. */
public interface ErrorSink {
  ErrorSink NONE =
      new ErrorSink() {
        @Override
        public void error(LocatedError error) {}

        @Override
        public void hole(int sequence, long start, long end) {}

        @Override
        public void unchecked(int sequence, long start, long end, ErrorType type) {}
      };

  /** The edits of two errors never overlap. */
  void error(LocatedError error);

  /** The bases of k-mers that the reads lack, and for all that can be told lack by chance. */
  void hole(int sequence, long start, long end);

  /** A tract whose length the evidence could not check. */
  void unchecked(int sequence, long start, long end, ErrorType type);
}
