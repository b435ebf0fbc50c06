package org.dueline.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dueline.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the sources to the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final Pattern TYPE = Pattern.compile("(org\\.dueline(?:\\.[a-z]\\w*)+)\\.[A-Z]");
  private static final Pattern ATTACHMENT =
      Pattern.compile("(?s)toBuilder.*(\\.|::)attach\\b|\\.attachment\\(");
  private static final String COMMON = "org.dueline.common.internal.";
  private static final List<String> ROOMS = List.of("input", "planning", "presentation");

  /** For each package of the product, the others that it uses. */
  private final Map<String, Set<String>> uses = new TreeMap<>();

  private final Set<String> attaching = new HashSet<>();

  @BeforeEach
  void readTheSources() throws IOException {
    try (Stream<Path> files = Files.walk(Folders.project("bundles"))) {
      for (Path file :
          files.filter(it -> it.toString().matches(".*[/\\\\]src[/\\\\]org.*\\.java")).toList()) {
        String text = Files.readString(file);
        String own = text.split("(?m)^package ")[1].split(";")[0];
        Set<String> others = uses.computeIfAbsent(own, key -> new TreeSet<>());
        TYPE.matcher(text).results().forEach(type -> others.add(type.group(1)));
        others.remove(own);
        if (ATTACHMENT.matcher(text).find()) {
          attaching.add(file.getFileName().toString());
        }
      }
    }
    assertTrue(uses.get("org.dueline.core").contains("org.dueline.model"));
  }

  @Test
  void packagesFormNoCycle() {
    Set<String> seen = new HashSet<>();
    uses.keySet().forEach(name -> visit(name, new ArrayList<>(), seen));
  }

  @Test
  void eachRoomOfCommonUsesOnlyThoseBeforeIt() {
    for (String name : uses.keySet().stream().filter(it -> it.startsWith(COMMON)).toList()) {
      assertNotEquals(-1, room(name), name + " is in no room");
      assertEquals(
          List.of(),
          uses.get(name).stream().filter(other -> room(other) > room(name)).toList(),
          name);
    }
  }

  @Test
  void onlyPinsAndReplanAreAttachedToPlans() {
    assertEquals(Set.of("Pins.java", "Replan.java"), attaching);
  }

  private void visit(String name, List<String> path, Set<String> seen) {
    int first = path.indexOf(name);
    assertEquals(-1, first, () -> "a cycle: " + path.subList(first, path.size()));
    if (seen.add(name)) {
      path.add(name);
      uses.getOrDefault(name, Set.of()).forEach(other -> visit(other, path, seen));
      path.remove(name);
    }
  }

  private static int room(String name) {
    return name.startsWith(COMMON)
        ? ROOMS.indexOf(name.substring(COMMON.length()).split("\\.")[0])
        : -1;
  }
}
