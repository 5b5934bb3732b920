package org.merq.accuracy;

/** Receives what one assembly's unsupported k-mers turn out to be, in the assembly's order. */
public interface ErrorSink {
  ErrorSink NONE =
      new ErrorSink() {
        @Override
        public void error(LocatedError error) {}

        @Override
        public void hole(int sequence, long start, long end) {}
      };

  void error(LocatedError error);

  /** The bases of k-mers that the reads lack, and for all that can be told lack by chance. */
  void hole(int sequence, long start, long end);
}
