/** A shaft as a beam: reactions, diagrams, deflections and critical speeds. */
package org.shaftbench.analytic.internal.beam;
