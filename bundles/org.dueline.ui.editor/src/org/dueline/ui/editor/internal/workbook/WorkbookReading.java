package org.dueline.ui.editor.internal.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.dueline.common.internal.input.options.Wording;
import org.dueline.core.Catalog;
import org.dueline.launch.internal.settings.Configurations;
import org.dueline.launch.internal.solve.Input;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;
import org.dueline.ui.internal.launch.EditedFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * What Solve would read from a workbook.
 *
 * @param plan present unless it is refused
 * @param refusal one problem to a line
 */
record WorkbookReading(Optional<Instance> plan, String refusal, List<String> notices) {
  /** Reads a file as its launch configuration says, or a file outside the workspace as it is. */
  static WorkbookReading of(IEditorInput input) {
    List<String> notices = new ArrayList<>();
    try {
      return new WorkbookReading(Optional.of(read(input, notices::add)), "", notices);
    } catch (InputException | CoreException | IllegalArgumentException refused) {
      return new WorkbookReading(Optional.empty(), String.valueOf(refused.getMessage()), notices);
    }
  }

  private static Instance read(IEditorInput input, Consumer<String> notices)
      throws InputException, CoreException {
    IFile file = ResourceUtil.getFile(input);
    if (file != null) {
      return Input.read(Configurations.settingsFor(file), notices).instance();
    }
    Path path =
        EditedFile.location(input)
            .orElseThrow(
                () -> new IllegalArgumentException("The workbook is no file. Save it as one."));
    Map<String, String> settings = Wording.TABS.addTo(Map.of());
    ReadOptions options =
        new ReadOptions(Optional.empty(), OptionalInt.empty(), Optional.empty(), settings, notices);
    return Catalog.get().formats().read(Source.of(path), options);
  }
}
