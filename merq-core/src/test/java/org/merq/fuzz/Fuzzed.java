package org.merq.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * A fuzz target. Jazzer's agent would slow down later tests, so it starts only if JAZZER_FUZZ=1.
 */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
@FuzzTest(maxDuration = "10m")
public @interface Fuzzed {}
