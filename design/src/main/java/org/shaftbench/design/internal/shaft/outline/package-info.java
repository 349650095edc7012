/** A whole shaft's outline, and the piece of it that each notch is solved on. */
package org.shaftbench.design.internal.shaft.outline;
