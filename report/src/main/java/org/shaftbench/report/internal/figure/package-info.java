/** The drawings and diagrams of the results. */
package org.shaftbench.report.internal.figure;
