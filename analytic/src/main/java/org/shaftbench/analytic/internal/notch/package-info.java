/** Notch factors, and the tables of keyseats, holes, press fits and splines. */
package org.shaftbench.analytic.internal.notch;
