package org.merq.eval;

import java.util.List;
import java.util.stream.IntStream;
import org.merq.accuracy.kmers.Identity;
import org.merq.copies.DepthModel;
import org.merq.eval.diagnosis.DatabaseChecks;
import org.merq.eval.diagnosis.Diagnosis;
import org.merq.eval.diagnosis.Subject;
import org.merq.evidence.EvalContext;
import org.merq.profile.GenomeProfile;
import org.merq.run.Claim;
import org.merq.run.Job;
import org.merq.source.AssemblyFiles;

/** Hands a finished evaluation to the checks of its inputs. */
record Review(EvalRequest request, EvalContext context, DepthModel depth, Analyses analyses) {
  /** Raises the warnings, and tells whose the reads are. The rows are those of the result. */
  Identity run(GenomeProfile profile, List<AssemblyResult> rows) {
    Job job = context.job();
    List<AssemblyResult> assemblies = rows.subList(0, context.sets().size());
    DatabaseChecks.check(
        request.reads().get(0).toString(),
        context.reads(),
        context.totals(),
        depth.coverages().get(0),
        job);
    Identity identity =
        analyses
            .accuracy()
            .map(it -> Diagnosis.checkIdentity(it.concordance(), it.disputes(), job))
            .orElse(Identity.NOT_CHECKED);
    List<Subject> subjects =
        IntStream.range(0, assemblies.size()).mapToObj(i -> subject(i, rows.get(i))).toList();
    Diagnosis.check(profile, subjects, identity, request.genomeSize(), job);
    if (request.minCount().isEmpty()) {
      context.cutoffs().warn(context.totals().reads(), false, job);
    }
    Polishing.warn(context, request);
    analyses
        .accuracy()
        .filter(unused -> !job.withholds(Claim.QV))
        .ifPresent(it -> it.checkStrands(job));
    for (AssemblyResult row : assemblies) {
      row.accuracy().ifPresent(found -> Diagnosis.checkResolution(row.name(), found.qv(), job));
    }
    return identity;
  }

  private Subject subject(int assembly, AssemblyResult row) {
    return Subject.of(
            context.totals().assemblies().get(assembly),
            context.sets().get(assembly),
            AssemblyFiles.hasReadFormat(context.assemblies().files().get(assembly)))
        .scanned(
            row.accuracy().map(found -> found.estimate().supported()).orElse(row.support()),
            analyses.support().get(assembly).coverageEnds());
  }
}
