/** Tables of notches and sweeps, row by row. */
package org.shaftbench.design.internal.batch;
