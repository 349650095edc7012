/** The options of a case, by the key that holds them. */
package org.shaftbench.model.internal.option;
