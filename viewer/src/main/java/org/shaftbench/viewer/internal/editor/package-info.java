/** A shaft's drawing, which is its editor, and the diagrams under it. */
package org.shaftbench.viewer.internal.editor;
