package org.dueline.launch.internal;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Lines for the Console view. They are kept until a console has taken them over. */
public final class ConsoleStream implements IFlushableStreamMonitor {
  private final ListenerList<@Nullable IStreamListener> listeners = new ListenerList<>();
  private final StringBuilder buffer = new StringBuilder();
  private boolean buffered = true;

  /** Appends a line. */
  public synchronized void println(String line) {
    String text = line + System.lineSeparator();
    if (buffered) {
      // A console that is just attaching listens already, but will still take the whole buffer.
      buffer.append(text);
      return;
    }
    for (IStreamListener listener : listeners) {
      if (listener != null) {
        listener.streamAppended(text, this);
      }
    }
  }

  @Override
  public void addListener(@Nullable IStreamListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(@Nullable IStreamListener listener) {
    listeners.remove(listener);
  }

  @Override
  public synchronized String getContents() {
    return buffer.toString();
  }

  @Override
  public synchronized void flushContents() {
    buffer.setLength(0);
  }

  @Override
  public synchronized void setBuffered(boolean value) {
    buffered = value;
  }

  @Override
  public synchronized boolean isBuffered() {
    return buffered;
  }
}
