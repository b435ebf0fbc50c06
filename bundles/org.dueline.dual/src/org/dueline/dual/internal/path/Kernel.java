package org.dueline.dual.internal.path;

/** The implementations of the inner loop. They differ in speed alone. */
public enum Kernel {
  /** Plain Java. */
  SCALAR,
  /** The Vector API. */
  VECTOR;

  private static final String MODULE = "jdk.incubator.vector";
  private static final boolean HAS_VECTORS = hasVectors();

  /** The fastest that this virtual machine can run. */
  public static Kernel fastest() {
    return HAS_VECTORS ? VECTOR : SCALAR;
  }

  MinPlus create() {
    return this == VECTOR ? new VectorMinPlus() : new ScalarMinPlus();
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
