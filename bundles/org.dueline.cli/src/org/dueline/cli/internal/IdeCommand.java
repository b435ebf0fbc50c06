package org.dueline.cli.internal;

import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/**
 * The help of {@code dueline ide}. The source tree's start script does the work; the zip cannot.
 */
@Command(
    name = "ide",
    header = "Start an Eclipse that has Dueline installed.",
    customSynopsis = "dueline ide [-data FOLDER] [ECLIPSE_OPTION]...",
    description = {
      "",
      "The first call builds it. Your projects are kept in FOLDER, by default ~/dueline-workspace.",
      ""
    })
final class IdeCommand implements Runnable {
  @Unmatched String[] eclipseOptions = {};

  @Override
  public void run() {
    throw new UsageException(
        "The command-line package holds no Eclipse. Run ./dueline ide in Dueline's source tree, or"
            + " install the update site into your own Eclipse, as docs/workbench.md describes.");
  }
}
