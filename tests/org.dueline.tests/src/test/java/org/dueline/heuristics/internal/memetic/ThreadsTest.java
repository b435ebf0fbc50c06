package org.dueline.heuristics.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  @Test
  void waitsForEveryTaskAndKeepsAnInterrupt() {
    Set<Integer> done = ConcurrentHashMap.newKeySet();
    Thread.currentThread().interrupt();
    Threads.run(3, (index, abandoned) -> done.add(index));
    assertTrue(Thread.interrupted());
    assertEquals(Set.of(0, 1, 2), done);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFailureEndsTheOthersAndIsPassedOn(int failing) {
    RuntimeException failure = new IllegalStateException();
    Threads.Task task =
        (index, abandoned) -> {
          if (index == failing) {
            throw failure;
          }
          while (!abandoned.getAsBoolean()) {
            Thread.yield();
          }
        };
    assertSame(failure, assertThrows(RuntimeException.class, () -> Threads.run(3, task)));
  }
}
