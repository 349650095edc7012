package org.shaftbench.fea.internal.physics;

import java.util.function.ToDoubleFunction;
import org.shaftbench.model.internal.Section;

/**
 * The stress of beam theory on the ends of a body.
 *
 * @param atRim its value at the outer diameter of an end with this section
 * @param growsWithRadius whether it is proportional to r, as against uniform
 */
public record EndTraction(ToDoubleFunction<Section> atRim, boolean growsWithRadius) {}
