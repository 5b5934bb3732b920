/** The look shared by all plots, and their output as PNG, SVG and PDF. */
@NullMarked
package org.merq.plot;

import org.jspecify.annotations.NullMarked;
