/** Benchmarks of the solver. */
package org.shaftbench.bench.internal;
