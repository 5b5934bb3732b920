package org.merq.fix;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.fault.FaultKind;
import org.merq.fault.Track;
import org.merq.fault.TrackLine;
import org.merq.fault.TrackReader;
import org.merq.io.TrackName;
import org.merq.purge.Duplicate.Verdict;
import org.merq.run.InputException;

/** Streams the changes that one track proposes, in the assembly's order. */
final class Proposals implements AutoCloseable {
  private static final Pattern TYPE = Pattern.compile("(?:^|;)TYPE=([^;]+)");
  private static final Pattern BASES = Pattern.compile("[A-Za-z]+");

  final FixAction action;
  private final TrackReader track;
  private final @Nullable String withheld;

  /** How many changes would have been made, had they not been withheld. */
  long withheldChanges;

  /**
   * A track of a result folder.
   *
   * @param withheld why its changes are only listed; null if they are made
   */
  record Source(FixAction action, Track track, Path file, @Nullable String withheld) {}

  Proposals(Source source) {
    action = source.action;
    track = new TrackReader(source.track, source.file);
    withheld = source.withheld;
  }

  /** Where the next change starts; past any position if this sequence has no more. */
  long nextStart(String sequence) {
    TrackLine line = track.peek(sequence);
    for (;
        line != null && action == FixAction.EDIT && !line.get("filter").equals("PASS");
        line = track.peek(sequence)) {
      track.take(Long.MAX_VALUE);
    }
    return line == null ? Long.MAX_VALUE : line.start();
  }

  /** Takes the change that {@link #nextStart} found. */
  Proposal take(long sequenceLength) {
    TrackLine line = track.take(sequenceLength);
    if (nextStart(line.sequence()) < line.start()) {
      throw track.error(
          Objects.requireNonNull(track.peek()).number(),
          "the lines are not in the order of their positions");
    }
    Proposal change =
        switch (action) {
          case EDIT -> edit(line);
          case PURGE -> removal(line);
          case BREAK ->
              cut(
                  line,
                  "contradicted_start=" + line.start() + ";contradicted_end=" + line.end(),
                  FaultKind.of(line).filter(FaultKind::needsBreak).isPresent()
                      ? null
                      : "not-a-misjoin");
        };
    if (withheld == null || change.refusal() != null) {
      return change;
    }
    withheldChanges++;
    return change.refused(withheld);
  }

  void requireEnd() {
    track.requireEnd();
  }

  InputException error(Proposal change, String problem) {
    return track.error(change.line(), problem);
  }

  @Override
  public void close() {
    track.close();
  }

  private Proposal edit(TrackLine line) {
    if (!BASES.matcher(line.get("ref")).matches() || !BASES.matcher(line.get("alt")).matches()) {
      throw track.error(line.number(), "an edit needs plain bases as its REF and ALT");
    }
    Matcher type = TYPE.matcher(line.get("info"));
    return new Proposal(
        action,
        line.sequence(),
        line.start(),
        line.end(),
        type.find() ? type.group(1) : "edit",
        line.get("ref"),
        line.get("alt"),
        line.get("info"),
        null,
        line.number());
  }

  private Proposal removal(TrackLine line) {
    String verdict = line.get("verdict");
    if (Stream.of(Verdict.values()).noneMatch(known -> known.label().equals(verdict))) {
      throw track.error(
          line.number(), "'" + Ascii.truncate(verdict, 40, "...") + "' is not a verdict");
    }
    String evidence =
        Stream.of("partner_start", "partner_end", "strand", "lost_kmers")
            .map(column -> ";" + column + "=" + line.get(column))
            .collect(Collectors.joining());
    return cut(
        line,
        "partner=" + TrackName.unescape(line.get("partner")) + evidence,
        verdict.equals(Verdict.DROP.label()) ? null : verdict);
  }

  private Proposal cut(TrackLine line, String evidence, @Nullable String refusal) {
    return new Proposal(
        action,
        line.sequence(),
        line.start(),
        line.end(),
        line.get("name"),
        "",
        "",
        evidence,
        refusal,
        line.number());
  }
}
