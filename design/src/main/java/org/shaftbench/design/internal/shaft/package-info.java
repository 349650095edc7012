/** The check and the sizing of a whole shaft. */
package org.shaftbench.design.internal.shaft;
