/** The blocks of which a result is worded, for any medium. */
package org.shaftbench.report.internal.block;
