/** Meshes, fields and outlines for other programs. */
package org.shaftbench.report.internal.export;
