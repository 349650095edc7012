/** The open case, with its undo history. */
package org.shaftbench.viewer.internal.document;
