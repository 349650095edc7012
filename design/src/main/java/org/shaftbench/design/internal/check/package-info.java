/** The safety of one notch, its tolerances and the advice on it. */
package org.shaftbench.design.internal.check;
