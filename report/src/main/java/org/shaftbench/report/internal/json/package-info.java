/** Results as JSON. */
package org.shaftbench.report.internal.json;
