/** A whole shaft: segments, bearings, features and duties. */
package org.shaftbench.model.internal.shaft;
