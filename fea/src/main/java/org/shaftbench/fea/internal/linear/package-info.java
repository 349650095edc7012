/** The frontal solver and its ordering, which know no physics. */
package org.shaftbench.fea.internal.linear;
