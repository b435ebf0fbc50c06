package org.dueline.cli.internal;

/** The version of the product. */
final class Version {
  private Version() {}

  /** What {@code --version} prints. The number comes from the manifest of this jar. */
  static String line() {
    Package own = Version.class.getPackage();
    String number = own == null ? null : own.getImplementationVersion();
    return "dueline ".concat(number == null ? "(not packaged)" : number);
  }
}
