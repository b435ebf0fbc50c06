package org.dueline.common.internal.input;

import java.nio.file.Path;

/** The parts of a file's name, on any system. */
public final class FileNames {
  private FileNames() {}

  /** The name without its folders. */
  public static String last(String path) {
    return path.replaceAll("^.*[/\\\\]", "");
  }

  /** The name without its folders and its extension. */
  public static String stem(String path) {
    return last(path).replaceAll("(?<=.)\\.[^.]*$", "");
  }

  /** The name with a number before its extension, such as plan-2.html. */
  public static Path numbered(Path file, long number) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
  }
}
