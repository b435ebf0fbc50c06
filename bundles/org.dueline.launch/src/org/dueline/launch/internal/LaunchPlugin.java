package org.dueline.launch.internal;

/** The names that this bundle has in Eclipse. */
public final class LaunchPlugin {
  /** The bundle's name, which also starts its ids and launch attributes. */
  public static final String ID = "org.dueline.launch";

  /** The family of the jobs that solve. */
  public static final String SOLVES = ID + ".solves";

  /** The family of the jobs that solve only to warm Java up, and so give way to any launch. */
  public static final String WARM_UPS = ID + ".warmUps";

  private LaunchPlugin() {}
}
