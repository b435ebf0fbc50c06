package org.dueline.common.internal.input.options;

/** An option that says what is read as the plan, and how. Only these reach the readers. */
public final class ReadOption extends Option {
  ReadOption(Declaration declared) {
    super(declared);
  }
}
