/** Streams the records of loggers, spreadsheets and OpenFAST. */
package org.shaftbench.casefile.internal.history;
