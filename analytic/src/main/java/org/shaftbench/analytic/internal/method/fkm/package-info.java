/** The proof with local stresses after the FKM guideline. */
package org.shaftbench.analytic.internal.method.fkm;
