/** Names, numbers and units as people type them. */
package org.shaftbench.casefile.internal.text;
