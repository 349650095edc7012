package org.shaftbench.model.internal.load;

/** A choice for each kind of duty. */
public interface DutyVisitor<R> {
  R loads(Loads loads);

  R spectrum(Spectrum spectrum);

  /** A fatigue method never meets one: it is handed the spectra that were counted from it. */
  default R history(History history) {
    throw new IllegalStateException("A history is proven as its spectra");
  }
}
