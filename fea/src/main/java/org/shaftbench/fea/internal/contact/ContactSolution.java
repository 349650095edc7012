package org.shaftbench.fea.internal.contact;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A solved cycle of loads.
 *
 * @param field present if the contact settled. Each call of it solves the bodies once more.
 */
public record ContactSolution(ContactResult result, Optional<Supplier<ContactField>> field) {}
