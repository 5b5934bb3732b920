/** Independent truths for tests: a simulator and naive oracles that share no code with merq. */
@NullMarked
package org.merq.testkit;

import org.jspecify.annotations.NullMarked;
