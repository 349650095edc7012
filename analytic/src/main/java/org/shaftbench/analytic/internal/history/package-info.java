/** Load histories: counting them round the turning shaft, and proving what was counted. */
package org.shaftbench.analytic.internal.history;
