package org.dueline.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.core.Catalog;
import org.dueline.core.Formats;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dueline convert}. */
@Command(
    name = "convert",
    header = "Write a plan in another format.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin InputOptions input = new InputOptions();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, in the format of its extension: dueline or xlsx.")
  Path destination = Path.of("");

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    Formats formats = Catalog.get().formats();
    InputFiles.protect(input.files(), destination);
    formats.checkWritable(InstanceWriter.class, destination);
    Instance instance = input.read(formats, terminal::notice);
    formats.write(instance, destination);
    terminal.notice("Wrote " + Texts.jobs(instance.size()) + " to " + destination);
    return ExitCode.OK;
  }
}
