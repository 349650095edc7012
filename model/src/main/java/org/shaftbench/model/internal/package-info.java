/** Units, errors, warnings and the other values that every module shares. */
package org.shaftbench.model.internal;
