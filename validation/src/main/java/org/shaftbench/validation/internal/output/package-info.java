/** The validation and the chart study as text, JSON and pages. */
package org.shaftbench.validation.internal.output;
