/** CSV tables as spreadsheets save them. */
package org.shaftbench.casefile.internal.table;
