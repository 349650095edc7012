/** Hooke's law, the harmonics round the axis, and their supports and loads. */
package org.shaftbench.fea.internal.physics;
