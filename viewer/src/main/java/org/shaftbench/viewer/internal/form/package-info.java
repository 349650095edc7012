/** Rows of a form, bound to the keys of the open case. */
package org.shaftbench.viewer.internal.form;
