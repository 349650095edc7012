/** Shape functions, their spaces on a mesh, and their integrals. */
package org.shaftbench.fea.internal.element;
