package org.dueline.study.internal.run;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.dueline.core.Catalog;
import org.dueline.model.format.InputException;
import org.dueline.study.internal.design.Engine;
import org.dueline.study.internal.design.Limits;
import org.dueline.study.internal.design.Selection;
import org.dueline.study.internal.design.Shard;
import org.dueline.study.internal.design.SolverList;
import org.dueline.study.internal.design.StudyDesign;
import org.dueline.study.internal.generate.Recipe;
import org.dueline.study.internal.store.StudyData;
import org.dueline.study.internal.store.StudyFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder of three small instances, and short ways to run studies on it. */
abstract class StudyCase {
  static final Catalog CATALOG = Catalog.get();
  static final Engine ENGINE =
      new Engine(
          CATALOG::parameters,
          CATALOG::newSolve,
          CATALOG.formats()::count,
          CATALOG.formats()::read);

  @TempDir Path root;
  Path instances;
  final List<String> notices = new ArrayList<>();

  @BeforeEach
  void writeInstances() throws Exception {
    instances = Files.createDirectory(root.resolve("instances"));
    for (int number : List.of(1, 2, 10)) {
      writeInstance("i" + number, number);
    }
  }

  void writeInstance(String name, long seed) throws InputException {
    CATALOG
        .formats()
        .write(
            Recipe.byId("cicirello").generate(Map.of("jobs", "30"), seed),
            instances.resolve(name + ".dueline"));
  }

  static Limits limits(int seeds, long iterations) {
    return new Limits(seeds, OptionalDouble.empty(), OptionalLong.of(iterations), 1, false, false);
  }

  static SolverList solvers(String... ids) {
    return new SolverList(List.of(ids), List.of(), List.of());
  }

  StudyDesign plan(SolverList solverList, Limits limits) throws InputException {
    return plan(
        new Selection(List.of(instances), List.of(), 1), solverList, limits, Optional.empty());
  }

  StudyDesign plan(Selection selection, SolverList solverList, Limits limits, Optional<Path> optima)
      throws InputException {
    return StudyDesign.of(
        ENGINE, selection, solverList, limits, optima, Optional.empty(), notices::add);
  }

  StudyData run(StudyDesign plan, String folder) throws InputException {
    return study(ENGINE, plan, folder, new Execution(Shard.WHOLE, 1, false), progress -> {}).run();
  }

  Study study(
      Engine engine,
      StudyDesign plan,
      String folder,
      Execution execution,
      Consumer<StudyProgress> listener)
      throws InputException {
    return new Study(
        engine, plan, new StudyFolder(root.resolve(folder)), execution, notices::add, listener);
  }

  /** The rows of runs.csv without their times. */
  List<Map<String, String>> rows(String folder) throws IOException {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder().ofNamedCsvRecord(root.resolve(folder).resolve("runs.csv"))) {
      List<Map<String, String>> rows = csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
      rows.forEach(row -> row.keySet().removeAll(Set.of("seconds", "seconds_to_best")));
      return rows;
    }
  }
}
