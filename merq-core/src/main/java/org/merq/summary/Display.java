package org.merq.summary;

/**
 * How a metric is shown to people.
 *
 * @param rank its place in its topic's table, lowest first
 */
public record Display(Topic topic, int rank, Unit unit, String title, String meaning) {}
