package org.merq.plot;

import java.util.function.Supplier;
import org.jfree.chart.ui.Drawable;

/**
 * A picture that is yet to be drawn.
 *
 * @param name its file's name within the result folder, less the ending: {@code plots/gc}
 * @param drawing builds the picture, usually a {@link Chart}, on a thread of {@link FigureWriter}
 */
public record Figure(String name, Supplier<? extends Drawable> drawing) {}
