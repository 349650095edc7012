/** The case: all that a designer gives for one calculation. */
package org.shaftbench.model.internal.input;
