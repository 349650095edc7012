package org.shaftbench.casefile.internal.key;

import static org.shaftbench.casefile.internal.key.Measure.STRESS;

import org.shaftbench.model.internal.material.SteelGroup;

/** The keys of a material, and of one of the user's own steels. */
public interface MaterialKeys {
  Key<String> NAME = Word.TEXT.key("name", "Name", "A steel's, or a label for your own values");
  Key<Double> ULTIMATE = STRESS.key("ultimate", "Ultimate strength", "In tension");
  Key<Double> YIELD = STRESS.key("yield", "Yield strength");
  Key<SteelGroup> STEEL_GROUP =
      Word.choice(SteelGroup.values())
          .key(
              "group",
              "Strengths are of",
              "Marks them as a small bar's, which DIN 743's K1 reduces")
          .ifBlank("The part itself")
          .shownAs(
              "Small bar, structural",
              "Small bar, Q&T",
              "Small bar, case-hardening",
              "Small bar, CrNiMo",
              "Small bar, nitriding");
  Key<Double> POISSON = Measure.NUMBER.key("poisson", "Poisson's ratio").orElse(0.3);
  Key<Double> MODULUS = STRESS.key("youngsModulus", "Young's modulus").ifBlank("steel's");
  Key<Double> DENSITY = Measure.DENSITY.key("density", "Density").ifBlank("steel's");
  Key<String> CONDITION = Word.TEXT.key("condition", "Heat treatment", "In words");
  KeyGroup GROUP = KeyGroup.of(NAME, ULTIMATE, YIELD, STEEL_GROUP, POISSON, MODULUS, DENSITY);
  KeyGroup STEEL = KeyGroup.needing(NAME, ULTIMATE, YIELD).and(STEEL_GROUP, CONDITION);
}
