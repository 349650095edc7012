/** Files read within limits, and written whole or not at all. */
package org.shaftbench.casefile.internal.io;
