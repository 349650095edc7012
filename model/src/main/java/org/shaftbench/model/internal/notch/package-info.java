/** The kinds of notch and fillet, as validated records. */
package org.shaftbench.model.internal.notch;
