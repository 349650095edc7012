/** The window, its menus and its files. */
package org.shaftbench.viewer.internal.window;
