package org.dueline.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.dueline.cli.internal.ReleasedFilesTest.released;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.dueline.testing.Folders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What japicmp cannot see of the promise that programs written for a release still work. */
class ReleasedApiTest extends CommandCase {
  /** A record that gains a component may keep its old constructor, but its patterns break. */
  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void publicRecordsKeepTheirComponents(String version) throws Exception {
    List<String> compared = new ArrayList<>();
    try (JarFile jar = new JarFile(baseline(version).toFile());
        URLClassLoader loader =
            new URLClassLoader(new URL[] {baseline(version).toUri().toURL()}, null)) {
      for (JarEntry entry : jar.stream().toList()) {
        // Another class may need an internal one, which the baseline lacks.
        if (!new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1)
            .contains("java/lang/Record")) {
          continue;
        }
        String name = entry.getName().replace('/', '.').replaceFirst("\\.class$", "");
        Class<?> then = Class.forName(name, false, loader);
        if (then.isRecord() && Modifier.isPublic(then.getModifiers())) {
          assertEquals(components(then), components(Class.forName(name)), name);
          compared.add(then.getSimpleName());
        }
      }
    }
    assertTrue(compared.containsAll(List.of("Job", "Result")), compared.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void aSolverCompiledAgainstTheReleaseRunsOnTheCommandLine(String version) throws Exception {
    Path source = folder.resolve("ShortestFirstSolver.java");
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("solver.jar");
    Files.copy(released("0.1.0", "solver/ShortestFirstSolver.java.txt"), source);
    tool("javac", "-proc:none", "-nowarn", "-cp", baseline(version), "-d", classes, source);
    Files.copy(released("0.1.0", "solver/plugin.xml"), classes.resolve("plugin.xml"));
    Path manifest =
        file("MANIFEST.MF", "Bundle-SymbolicName: com.example.solvers;singleton:=true\n");
    tool("jar", "--create", "--file", jar, "--manifest", manifest, "-C", classes, ".");

    Process process =
        new ProcessBuilder(
                words(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path") + File.pathSeparator + jar,
                    Main.class.getName(),
                    "solve",
                    plan,
                    "--solver=example-spt",
                    "--param=reverse=false",
                    "--json"))
            .start();

    assertEquals("C B A", outcomeOf(process).sequence());
  }

  private static Path baseline(String version) {
    return Folders.project("releng/org.dueline.api/baseline-" + version + ".jar");
  }

  private static List<String> components(Class<?> type) {
    return Stream.of(type.getRecordComponents())
        .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
        .toList();
  }

  private static void tool(String name, Object... arguments) {
    String[] words = words(arguments).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
  }
}
