/** Picks a case's fatigue method. */
package org.shaftbench.analytic.internal.method;
