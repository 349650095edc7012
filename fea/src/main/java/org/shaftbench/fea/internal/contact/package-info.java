/** Hubs on a shaft, in contact with Coulomb friction. */
package org.shaftbench.fea.internal.contact;
