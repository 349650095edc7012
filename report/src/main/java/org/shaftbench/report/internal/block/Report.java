package org.shaftbench.report.internal.block;

import java.util.List;
import org.shaftbench.model.internal.input.TitleBlock;

/**
 * All that is said of one result.
 *
 * @param kind what was done, for the head of a sheet: "Shaft check"
 * @param command the one that does it: "check"
 * @param closing the answer again, since a terminal keeps only a long page's end in sight; may be
 *     empty
 */
public record Report(
    String kind, String command, TitleBlock titleBlock, List<Block> blocks, String closing) {}
