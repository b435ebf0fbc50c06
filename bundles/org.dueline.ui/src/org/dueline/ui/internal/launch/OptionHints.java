package org.dueline.ui.internal.launch;

import java.util.List;
import org.dueline.common.internal.input.options.Option;
import org.dueline.common.internal.input.options.Options;
import org.dueline.common.internal.input.options.Wording;

/** The notes that 0.1.0 stored with its runs name flags. This says where those options are. */
public final class OptionHints {
  private OptionHints() {}

  /** The message, with each flag that opens a bracket replaced by its field and tab. */
  public static String addTo(String message) {
    String worded = message;
    for (Option option : Options.reading()) {
      for (String end : List.of(",", ")")) {
        worded = worded.replace("(" + option.flag() + end, "(" + Wording.TABS.name(option) + end);
      }
    }
    return worded;
  }
}
