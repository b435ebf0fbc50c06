package org.dueline.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Where tests find their files. */
public final class Folders {
  private Folders() {}

  /** A file of the project, such as {@code examples/paint-line.dueline}. */
  public static Path project(String path) {
    return Path.of(System.getProperty("dueline.root", "../..")).resolve(path);
  }

  /** A public benchmark file; skips the test unless DUELINE_BENCHMARKS names their folder. */
  public static Path benchmark(String path) {
    String folder = System.getenv("DUELINE_BENCHMARKS");
    assumeTrue(folder != null, "Set DUELINE_BENCHMARKS to the folder of the public benchmarks.");
    return Path.of(folder).resolve(path);
  }
}
