/**
 * Shaftbench as a library: read a {@link org.shaftbench.design.ShaftCase}, and give it to a {@link
 * org.shaftbench.design.Shaftbench}.
 *
 * <p>This package and {@code org.shaftbench.model} are the whole interface, and later releases only
 * add to them. Packages named {@code internal} may change in any release.
 */
package org.shaftbench.design;
