/** The sources of a notch's stress concentration factors. */
package org.shaftbench.design.internal.factor;
