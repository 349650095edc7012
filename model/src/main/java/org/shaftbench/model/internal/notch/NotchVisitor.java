package org.shaftbench.model.internal.notch;

/** A choice for every kind of notch. */
public interface NotchVisitor<R> extends TurnedVisitor<R>, ConnectionVisitor<R> {
  R plain(PlainSection section);
}
