package org.shaftbench.model.internal.load;

/** A choice for each kind of duty. */
public interface DutyVisitor<R> {
  R loads(Loads loads);

  R spectrum(Spectrum spectrum);

  R history(History history);
}
