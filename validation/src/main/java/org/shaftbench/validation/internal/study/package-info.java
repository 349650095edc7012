/** The chart fits against FE, over a grid of notches. */
package org.shaftbench.validation.internal.study;
