/** A notch's factors by FE, beside the charts. */
package org.shaftbench.design.internal.scf;
