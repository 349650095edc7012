/** The entry of the command line. */
package org.shaftbench.cli;
