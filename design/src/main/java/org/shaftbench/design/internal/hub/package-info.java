/** Notches with hubs on them: contact at both limits of a fit, under each block of a duty. */
package org.shaftbench.design.internal.hub;
