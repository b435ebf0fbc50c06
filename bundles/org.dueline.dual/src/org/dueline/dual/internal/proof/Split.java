package org.dueline.dual.internal.proof;

import org.dueline.dual.internal.path.Network;

/** A way to cut a network into two smaller ones that between them hold all its schedules. */
sealed interface Split {
  /** One of the two parts. */
  Network part(Network network, boolean first);

  /** The split without its details. What was learnt about one split carries over to its like. */
  Split question();

  /** A row completes by a slot, or after it. */
  record AtSlot(int row, int slot) implements Split {
    @Override
    public Network part(Network network, boolean first) {
      return first
          ? network.within(row, 0, slot)
          : network.within(row, slot + 1, network.grid.horizon);
    }

    @Override
    public Split question() {
      return new AtSlot(row, 0);
    }
  }

  /** One row directly follows another, or it does not. */
  record OnArc(int from, int to) implements Split {
    @Override
    public Network part(Network network, boolean first) {
      return first
          ? network.without((tail, head) -> (tail == from) != (head == to))
          : network.without((tail, head) -> tail == from && head == to);
    }

    @Override
    public Split question() {
      return this;
    }
  }
}
