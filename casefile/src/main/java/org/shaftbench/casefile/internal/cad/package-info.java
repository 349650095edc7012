/** Reads a turned shaft from a DXF drawing or a STEP solid. */
package org.shaftbench.casefile.internal.cad;
