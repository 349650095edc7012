/** Parses the command line and runs its command. */
package org.shaftbench.cli.internal;
