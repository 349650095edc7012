/** The loads, warnings and exceptions of the library. */
package org.shaftbench.model;
