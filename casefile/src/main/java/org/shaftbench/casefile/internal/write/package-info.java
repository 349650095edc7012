/** From a case's values back to a document. */
package org.shaftbench.casefile.internal.write;
