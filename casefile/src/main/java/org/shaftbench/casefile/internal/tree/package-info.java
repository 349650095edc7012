/** A case file as a tree of JSON values. */
package org.shaftbench.casefile.internal.tree;
