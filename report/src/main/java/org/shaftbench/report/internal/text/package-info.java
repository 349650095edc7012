/** Blocks as terminal text. */
package org.shaftbench.report.internal.text;
