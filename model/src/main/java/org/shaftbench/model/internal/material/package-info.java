/** Steels, their groups and surface finishes. */
package org.shaftbench.model.internal.material;
