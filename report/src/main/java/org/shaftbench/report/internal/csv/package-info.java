/** Results as CSV. */
package org.shaftbench.report.internal.csv;
