package org.dueline.common.internal.input.options;

import java.util.function.BiConsumer;
import org.dueline.model.solver.SolveRequest;

/** An option that says how a plan is solved. */
public final class RunOption extends Option {
  private final BiConsumer<SolveRequest, String> effect;

  RunOption(Declaration declared, BiConsumer<SolveRequest, String> effect) {
    super(declared);
    this.effect = effect;
  }

  /**
   * Checks a value, and tells it to a request. The solver, the start order and the moment of a
   * replan need files or the registry, and leave the request as it is.
   *
   * @throws IllegalArgumentException with a cause and remedy fit for users
   */
  public SolveRequest apply(SolveRequest request, String text) {
    check(text);
    effect.accept(request, text);
    return request;
  }
}
