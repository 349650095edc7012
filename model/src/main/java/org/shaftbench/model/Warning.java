package org.shaftbench.model;

/**
 * A reason to distrust or qualify a result.
 *
 * @param code a stable name in lower case with hyphens, for scripts
 * @param message the same in words, with the values that raised it
 */
public record Warning(String code, String message) {}
