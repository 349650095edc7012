package org.shaftbench.report.internal.text;

import org.shaftbench.model.internal.UnitSystem;

/** The units of a line of text. */
public record TextPage(UnitSystem units) {}
