/** Blocks as a report to print and sign. */
package org.shaftbench.report.internal.html;
