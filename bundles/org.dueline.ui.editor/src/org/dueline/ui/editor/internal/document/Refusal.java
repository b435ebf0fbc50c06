package org.dueline.ui.editor.internal.document;

/** A change cannot be made. The message gives the user the cause and the remedy. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Refuses with a message that is formatted as by {@link String#formatted}. */
  public Refusal(String format, Object... arguments) {
    super(format.formatted(arguments));
  }
}
