package org.merq.accuracy;

import java.util.List;

/**
 * The totals of one assembly's calls.
 *
 * @param worstWindows the worst first
 */
public record ErrorCalls(long locatedErrors, long coverageHoles, List<Window> worstWindows) {}
