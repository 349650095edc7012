/** Parameter studies over a case's fields, and the designs that are pinned for comparison. */
package org.shaftbench.viewer.internal.study;
