/** Fatigue by DIN 743. */
package org.shaftbench.analytic.internal.method.din;
