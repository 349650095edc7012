/** What a fatigue method takes and gives, and the steps that the methods share. */
package org.shaftbench.analytic.internal.fatigue;
