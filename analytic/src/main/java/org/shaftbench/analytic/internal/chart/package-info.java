/** The handbook fits of the stress concentration factor. */
package org.shaftbench.analytic.internal.chart;
