/** The theme, and small Swing parts. */
package org.shaftbench.viewer.internal.kit;
