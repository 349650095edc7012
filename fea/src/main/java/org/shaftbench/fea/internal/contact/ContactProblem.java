package org.shaftbench.fea.internal.contact;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.outline.Boundary;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Section;

/**
 * The shapes and materials of a shaft with hubs. Equal problems have equal solutions.
 *
 * @param shaft the bare shaft, with a plain cylinder at each of its two ends; they are lengthened
 *     as the hubs need
 * @param watched the names of the boundaries whose stress is wanted, outside and in the bore
 * @param nominal the section that gives the nominal stress
 * @param station the x at which the loads in the shaft are given
 */
public record ContactProblem(
    Region shaft,
    Set<String> watched,
    Section nominal,
    double station,
    double youngsModulus,
    double poisson,
    List<Hub> hubs) {
  /** Refuses values that the solver cannot honour. */
  public ContactProblem {
    Require.positive("material.youngsModulus", stress(youngsModulus));
    Require.within("material.poisson", Dimension.NUMBER.of(poisson), 0, FeProblem.MAX_POISSON);
    watched = Set.copyOf(watched);
    hubs = List.copyOf(hubs);
    if (shaft.loop().stream().anyMatch(boundary -> boundary.role() == Boundary.Role.HELD)) {
      throw new BadInput(
          "hubs",
          "cannot be solved together with a bolted flange. Check the flange and the hub's notch as two cases.");
    }
    if (hubs.isEmpty()) {
      throw new IllegalArgumentException("Contact needs a hub");
    }
  }

  /** Hubs on a bare notch, which is watched as it was, and in its bore. */
  public static ContactProblem of(
      FeProblem bare, double station, double youngsModulus, List<Hub> hubs) {
    Set<String> watched = new HashSet<>(bare.watched());
    watched.add(Regions.BORE);
    return new ContactProblem(
        bare.region(), watched, bare.nominal(), station, youngsModulus, bare.poisson(), hubs);
  }
}
