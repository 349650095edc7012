/** Starts the workbench. */
package org.shaftbench.viewer.internal;
