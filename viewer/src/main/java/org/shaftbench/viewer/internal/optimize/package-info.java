/** The dialog that searches for a fillet. */
package org.shaftbench.viewer.internal.optimize;
