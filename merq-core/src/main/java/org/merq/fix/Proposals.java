package org.merq.fix;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.merq.fault.Fault;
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
  private final String assembly;
  private final TrackReader track;

  /** The errors that a VCF's edits correct, which have the ids. */
  private final @Nullable TrackReader errors;

  private final Function<Proposal, @Nullable String> veto;
  private final @Nullable String withheld;

  /** How many changes would have been made, had they not been withheld. */
  long withheldChanges;

  /**
   * A track of a result folder.
   *
   * @param errors for a track of edits, that of the errors
   * @param withheld why its changes are only listed; null if they are made
   */
  record Source(
      FixAction action, Track track, Path file, Optional<Path> errors, @Nullable String withheld) {}

  /** {@code veto} tells why a change that the track proposes is not to be made, or gives null. */
  Proposals(String assembly, Source source, Function<Proposal, @Nullable String> veto) {
    this.assembly = assembly;
    this.veto = veto;
    action = source.action;
    track = new TrackReader(source.track, source.file);
    errors = source.errors.map(file -> new TrackReader(Track.ERRORS, file)).orElse(null);
    withheld = source.withheld;
  }

  /** Where the next change starts; past any position if this sequence has no more. */
  long nextStart(String sequence) {
    TrackLine line = track.peek(sequence);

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
    if (change.refusal() != null) {
      return change;
    }
    String cause = veto.apply(change);
    if (cause != null || withheld == null) {
      return cause == null ? change : change.refused(cause);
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
    try (errors) {
      track.close();
    }
  }

  /** Passes the errors of a sequence that have no edit. */
  void endSequence(String sequence) {
    while (errors != null && errors.peek(sequence) != null) {
      errors.take(Long.MAX_VALUE);
    }
  }

  /** An error starts at its edit, or after the base that both alleles of an indel begin with. */
  private @Nullable String idOfError(TrackLine edit) {
    String name = edit.get("ref") + ">" + edit.get("alt");
    for (TrackLine error;
        errors != null
            && (error = errors.peek(edit.sequence())) != null
            && error.start() <= edit.start() + 1; ) {
      if (errors.take(Long.MAX_VALUE).get("name").equals(name) && error.start() >= edit.start()) {
        return Fault.id(assembly, error).orElseThrow();
      }
    }
    return null;
  }

  private Proposal edit(TrackLine line) {
    boolean passes = line.get("filter").equals("PASS");
    if (passes
        && !(BASES.matcher(line.get("ref")).matches()
            && BASES.matcher(line.get("alt")).matches())) {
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
        passes ? null : line.get("filter"),
        line.number(),
        idOfError(line));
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
        line.number(),
        Fault.id(assembly, line).orElse(null));
  }
}
