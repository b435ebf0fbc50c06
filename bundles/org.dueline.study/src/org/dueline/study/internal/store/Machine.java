package org.dueline.study.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dueline.common.internal.presentation.Texts;
import org.dueline.study.internal.design.DuelineVersion;

/**
 * The software and hardware on which runs were made. The components' names are JSON keys.
 *
 * @param dueline Dueline's version with its build stamp
 * @param java the virtual machine and its version
 * @param system the operating system and architecture
 * @param processor the processor's model, as far as the system tells
 * @param cores how many cores Java may use
 * @param heapMegabytes how much memory Java may use
 * @param runsAtOnce how many runs shared the machine
 */
public record Machine(
    String dueline,
    String java,
    String system,
    String processor,
    int cores,
    long heapMegabytes,
    int runsAtOnce) {

  /** This machine. */
  public static Machine current(int runsAtOnce) {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(
        DuelineVersion.build(),
        properties("java.vm.name", "java.version"),
        properties("os.name", "os.version", "os.arch"),
        processorModel(),
        runtime.availableProcessors(),
        runtime.maxMemory() >> 20,
        runsAtOnce);
  }

  /** All of it on one line. */
  public String description() {
    return "Dueline %s; %s; %s; %s, %d cores, %d MB of heap; %s at a time"
        .formatted(
            dueline, java, system, processor, cores, heapMegabytes, Texts.count(runsAtOnce, "run"));
  }

  private static String properties(String... names) {
    return Arrays.stream(names).map(System::getProperty).collect(Collectors.joining(" "));
  }

  private static String processorModel() {
    String otherwise = System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", "unknown processor");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(otherwise);
    } catch (IOException notLinux) {
      return otherwise;
    }
  }
}
