package org.dueline.core;

import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/**
 * One solver, relaxation or format as its bundle declares it. Its class is loaded on demand.
 *
 * @param <T> the interface that the class implements
 */
public final class Contribution<T> {
  private static final int DEFAULT_RANK = 1000;

  private final IConfigurationElement element;
  private final Class<T> type;

  Contribution(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
  }

  /** The name by which users and stored files refer to it. */
  public String id() {
    return attribute("id");
  }

  /** A short label. */
  public String name() {
    return attribute("name").isEmpty() ? id() : attribute("name");
  }

  /** A sentence or two; may be empty. */
  public String description() {
    return attribute("description");
  }

  /**
   * Creates a new object of the contributed class.
   *
   * @throws IllegalStateException that names the bundle, if the contribution is broken
   */
  public T create() {
    try {
      return Objects.requireNonNull(type.cast(element.createExecutableExtension("class")));
    } catch (CoreException | ClassCastException e) {
      throw new IllegalStateException(
          "The %s \"%s\" of bundle %s cannot be created: %s. Update or remove that bundle."
              .formatted(
                  element.getName(), id(), element.getContributor().getName(), e.getMessage()),
          e);
    }
  }

  int rank() {
    String rank = attribute("rank");
    return rank.matches("-?\\d{1,9}") ? Integer.parseInt(rank) : DEFAULT_RANK;
  }

  String attribute(String name) {
    String value = element.getAttribute(name);
    return value == null ? "" : value.strip();
  }
}
