package org.shaftbench.fea.internal.notch;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A list that is made when it is first read, and then lets go of what made it. */
final class LazyList<T> extends AbstractList<T> {
  private @Nullable Supplier<List<T>> maker;
  private List<T> items = List.of();

  LazyList(Supplier<List<T>> maker) {
    this.maker = maker;
  }

  @Override
  public T get(int index) {
    return items().get(index);
  }

  @Override
  public int size() {
    return items().size();
  }

  @Override
  public Iterator<T> iterator() {
    return items().iterator();
  }

  private synchronized List<T> items() {
    if (maker != null) {
      items = List.copyOf(maker.get());
      maker = null;
    }
    return items;
  }
}
