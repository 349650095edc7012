/** A job run on a case, with all its outputs. */
package org.shaftbench.report.internal.job;
