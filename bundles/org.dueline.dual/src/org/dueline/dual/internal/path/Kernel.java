package org.dueline.dual.internal.path;

/** The implementations of the inner loop. They differ in speed alone. */
public enum Kernel {
  /** Plain Java. */
  SCALAR,
  /** The Vector API. */
  VECTOR,
  /** Plain Java until the vector loop is compiled, if it can be. */
  WARMING;

  private static final String MODULE = "jdk.incubator.vector";

  /** From this size on, a grid needs the vector loop as soon as it can be had. */
  private static final long LARGE_ARCS = 80_000_000;

  /** The fastest that this virtual machine can run. */
  public static Kernel fastest() {
    return Probe.HAS_VECTORS ? VECTOR : SCALAR;
  }

  /** The one that solves a problem on the given grid soonest. */
  public static Kernel bestFor(PathGrid grid) {
    // Each place needs the one before, which leaves one lane to work on.
    if (grid.unit == PathGrid.PLACES) {
      return SCALAR;
    }
    if (grid.preprocessing.arcs(grid.size, grid.horizon) >= LARGE_ARCS) {
      WarmingMinPlus.begin();
    }
    return WARMING;
  }

  MinPlus create() {
    return switch (this) {
      case SCALAR -> new ScalarMinPlus();
      case VECTOR -> new VectorMinPlus();
      case WARMING -> new WarmingMinPlus();
    };
  }

  /** Looks for the module only when a grid is large enough to need it. */
  private static final class Probe {
    static final boolean HAS_VECTORS = hasVectors();
  }

  private static boolean hasVectors() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // --add-modules prints a warning at every start. The command line's launcher therefore
        // opens this package instead, and the module is loaded here, when it is first needed.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return VectorMinPlus.isWorthwhile();
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return false;
    }
  }
}
