/** Loads, spectra and lifetimes. */
package org.shaftbench.model.internal.load;
