/** The best fillet for the room. */
package org.shaftbench.design.internal.optimize;
