/** Keys, pins, setscrews, rings and fits. */
package org.shaftbench.analytic.internal.connection;
