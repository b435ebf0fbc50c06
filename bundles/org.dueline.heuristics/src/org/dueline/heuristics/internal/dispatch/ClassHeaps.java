package org.dueline.heuristics.internal.dispatch;

import org.dueline.model.internal.FlatInstance;

/** For each setup class a heap of jobs, highest key first. Each job enters at most once. */
final class ClassHeaps {
  private final int[] classOf;
  private final double[] key;
  private final int[] first;
  private final int[] count;
  private final int[] slots;
  private final boolean[] removed;

  /** By class, the highest key; negative infinity without a job. */
  final double[] topKey;

  ClassHeaps(FlatInstance instance, double[] key) {
    this.key = key;
    classOf = instance.classOf;
    first = new int[instance.classes + 1];
    count = new int[instance.classes];
    slots = new int[instance.size];
    removed = new boolean[instance.size];
    topKey = new double[instance.classes];
    for (int job = 0; job < instance.size; job++) {
      first[classOf[job] + 1]++;
    }
    for (int setupClass = 0; setupClass < instance.classes; setupClass++) {
      first[setupClass + 1] += first[setupClass];
      topKey[setupClass] = Double.NEGATIVE_INFINITY;
    }
  }

  int top(int setupClass) {
    return slots[first[setupClass]];
  }

  /** Adds a job, unless it has been removed before. */
  void add(int job) {
    if (removed[job]) {
      return;
    }
    int base = first[classOf[job]];
    int slot = count[classOf[job]]++;
    while (slot > 0 && precedes(job, slots[base + (slot - 1) / 2])) {
      slots[base + slot] = slots[base + (slot - 1) / 2];
      slot = (slot - 1) / 2;
    }
    slots[base + slot] = job;
    topKey[classOf[job]] = key[slots[base]];
  }

  /** Removes a job for good, whether it has been added or not. */
  void remove(int job) {
    removed[job] = true;
    int setupClass = classOf[job];
    while (count[setupClass] > 0 && removed[top(setupClass)]) {
      dropTop(first[setupClass], --count[setupClass]);
    }
    topKey[setupClass] = count[setupClass] > 0 ? key[top(setupClass)] : Double.NEGATIVE_INFINITY;
  }

  private void dropTop(int base, int left) {
    int job = slots[base + left];
    int slot = 0;
    for (int child = 1; child < left; child = 2 * slot + 1) {
      boolean second = child + 1 < left && precedes(slots[base + child + 1], slots[base + child]);
      int better = second ? child + 1 : child;
      if (!precedes(slots[base + better], job)) {
        break;
      }
      slots[base + slot] = slots[base + better];
      slot = better;
    }
    slots[base + slot] = job;
  }

  private boolean precedes(int job, int other) {
    return key[job] > key[other] || key[job] == key[other] && job < other;
  }
}
