/** A small kit of plots that paints a window and writes SVG. */
package org.shaftbench.report.internal.plot;
