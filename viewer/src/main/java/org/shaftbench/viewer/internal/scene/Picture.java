package org.shaftbench.viewer.internal.scene;

import java.util.List;
import java.util.function.Function;

/**
 * A scene with its colour scale.
 *
 * @param probe the lines of text to show for the point under the mouse
 */
public record Picture(Scene scene, ColorRange range, Function<Scene.Hit, List<String>> probe) {}
