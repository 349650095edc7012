/** The forms for one notch. */
package org.shaftbench.viewer.internal.inputs;
