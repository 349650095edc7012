package org.shaftbench.analytic.internal.beam;

import org.shaftbench.model.internal.load.LoadRange;

/**
 * The force of a bearing on the shaft.
 *
 * @param radial the largest that it gets; with steady loads, the only one
 * @param fx the axial force, which only the locating bearing has
 * @param moment the largest couple about y and z, which only a clamped bearing has
 */
public record Reaction(
    double at,
    Lateral radial,
    LoadRange fx,
    LoadRange fy,
    LoadRange fz,
    Lateral moment,
    LoadRange my,
    LoadRange mz) {}
