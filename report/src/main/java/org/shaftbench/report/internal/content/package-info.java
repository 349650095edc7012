/** Each result, worded once. */
package org.shaftbench.report.internal.content;
