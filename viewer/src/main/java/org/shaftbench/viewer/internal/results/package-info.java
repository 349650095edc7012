/** The results beside the picture. */
package org.shaftbench.viewer.internal.results;
