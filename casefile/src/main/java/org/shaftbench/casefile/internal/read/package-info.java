/** From a document to a checked case. */
package org.shaftbench.casefile.internal.read;
