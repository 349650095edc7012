package org.shaftbench.viewer.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** Marks tests that open a window. The project's test script gives them a virtual display. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(
    value = "org.shaftbench.viewer.internal.Workbench#hasDisplay",
    disabledReason = "No display: run scripts/test")
public @interface OnScreen {}
