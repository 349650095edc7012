/** The threads and the cache through which every job solves. */
package org.shaftbench.design.internal.engine;
