package org.dueline.model.format;

import java.util.List;
import java.util.stream.Collectors;

/** Input was refused. The message lists each problem on a line of its own. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** Refuses input for one or more problems. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Refuses input for one problem. */
  public InputException(Problem problem) {
    this(List.of(problem));
  }

  /** The problems, in the order found. */
  public List<Problem> problems() {
    return problems;
  }
}
