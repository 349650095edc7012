/** The steel catalogues, and a part's strengths at its size. */
package org.shaftbench.analytic.internal.material;
