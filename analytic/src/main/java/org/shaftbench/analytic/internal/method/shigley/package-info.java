/** Fatigue by Shigley's method. */
package org.shaftbench.analytic.internal.method.shigley;
