package org.merq.cli.eval;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.merq.db.KmerDatabase;
import org.merq.evidence.Assemblies;

/** What the user gave, opened. */
record EvalInputs(
    List<Path> readFiles,
    KmerDatabase reads,
    Assemblies assemblies,
    EvalOptions options,
    Optional<Trio> trio) {}
