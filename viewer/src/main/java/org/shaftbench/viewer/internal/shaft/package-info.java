/** The forms, the model and the results of a whole shaft. */
package org.shaftbench.viewer.internal.shaft;
