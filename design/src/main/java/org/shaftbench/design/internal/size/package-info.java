/** The smallest diameter that passes. */
package org.shaftbench.design.internal.size;
