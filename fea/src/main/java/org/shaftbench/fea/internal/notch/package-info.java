/** A notch solved to a tolerance, and its factors. */
package org.shaftbench.fea.internal.notch;
