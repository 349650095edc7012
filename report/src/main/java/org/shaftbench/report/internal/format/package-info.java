/** Numbers and names as results show them. */
package org.shaftbench.report.internal.format;
