/** Output, progress, errors and exit status. */
package org.shaftbench.cli.internal.terminal;
