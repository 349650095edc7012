package org.shaftbench.fea.internal.contact;

import java.util.List;
import org.shaftbench.model.internal.PerLoad;

/**
 * The factors, by the principal stress on the fillet, if no hub lifts off and none touches a face.
 * They need no loads.
 *
 * @param sliding without friction
 * @param sticking without slip
 * @param error the estimated relative error of all six
 * @param envelope the surface, with the larger of the two at each sample
 */
public record LinearLimits(
    PerLoad<Double> sliding, PerLoad<Double> sticking, double error, List<SeatedSample> envelope) {}
