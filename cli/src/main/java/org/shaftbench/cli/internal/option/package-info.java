/** The options that commands share. */
package org.shaftbench.cli.internal.option;
