/** What the closed forms share: resource tables, the worksheet and the search for a margin. */
package org.shaftbench.analytic.internal;
