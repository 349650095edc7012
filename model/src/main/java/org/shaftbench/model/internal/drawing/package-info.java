/** A notch's lengths and their tolerances, as a drawing names them. */
package org.shaftbench.model.internal.drawing;
