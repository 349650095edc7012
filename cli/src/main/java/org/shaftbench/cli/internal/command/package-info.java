/** One class for each command. */
package org.shaftbench.cli.internal.command;
