/** The keys of a case file, each declared once, and their values. */
package org.shaftbench.casefile.internal.key;
