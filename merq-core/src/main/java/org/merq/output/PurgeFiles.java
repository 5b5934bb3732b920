package org.merq.output;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.merq.evidence.Findings;
import org.merq.io.TextOutput;
import org.merq.io.TrackName;
import org.merq.position.SequenceSet;
import org.merq.purge.Duplicate;
import org.merq.purge.PurgeSinks;

/**
 * The track of spare copies: BED6, then the verdict, the partner's interval and the loss. A word in
 * the seventh column keeps IGV from reading the rest as BED12.
 */
final class PurgeFiles implements PurgeSinks {
  private final Findings findings;
  private final IntFunction<Path> files;

  PurgeFiles(Findings findings, Tracks tracks) {
    this.findings = findings;
    files = tracks.add("purge.bed", "Spare copies", "136,34,85");
  }

  @Override
  public Consumer<Duplicate> duplicates(int assembly, Closer closer) {
    SequenceSet set = findings.sets().get(assembly);
    TextOutput out = TextOutput.create(files.apply(assembly));
    closer.<Closeable>register(out::close);
    return copy -> {
      Duplicate.Partner partner = copy.partner();
      out.text(TrackName.escape(set.name(copy.sequence()))).tab();
      out.number(copy.start()).tab().number(copy.end()).tab().text(copy.kind().label()).tab();
      out.number(0).tab().ascii(partner.reverse() ? '-' : '+').tab();
      out.text(copy.verdict().label()).tab();
      out.text(TrackName.escape(set.name(partner.sequence()))).tab();
      out.number(partner.start()).tab().number(partner.end()).tab();
      out.number(copy.lostKmers()).newline();
    };
  }
}
