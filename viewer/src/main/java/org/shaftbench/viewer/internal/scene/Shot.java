package org.shaftbench.viewer.internal.scene;

/**
 * All that decides a picture of a scene.
 *
 * @param smooth whether edges are anti-aliased, which a software renderer cannot afford in motion
 */
record Shot(
    Scene scene,
    ColorRange range,
    Pose pose,
    int width,
    int height,
    boolean meshLines,
    boolean smooth) {}
