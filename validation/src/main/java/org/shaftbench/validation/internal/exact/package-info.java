/** The solver against exact and published solutions. */
package org.shaftbench.validation.internal.exact;
