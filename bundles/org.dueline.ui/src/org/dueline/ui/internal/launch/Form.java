package org.dueline.ui.internal.launch;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dueline.launch.internal.settings.Setting;
import org.dueline.launch.internal.settings.SolveSettings;
import org.dueline.launch.internal.settings.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;

/** Lays out labelled fields in groups, and binds each to a setting. */
final class Form {
  /** What stands in a combo box for a choice that the user has not made. */
  static final String AUTOMATIC = "(automatic)";

  /** What stands in a combo box for the choice that there is no such column or sheet. */
  static final String NONE = "(none)";

  private static final int FIELD_WIDTH = 150;
  private static final int LABEL_WIDTH = 112;
  private static final int GROUP_WIDTH = 520;

  /**
   * Ties controls to settings.
   *
   * @param load fills the controls
   * @param store changes the settings to what the controls say
   * @param check is called after each change, and throws {@link IllegalArgumentException} to refuse
   */
  record Binding(
      Consumer<SolveSettings> load,
      UnaryOperator<SolveSettings> store,
      Consumer<SolveSettings> check) {}

  private final Composite page;
  private final Consumer<Binding> bindings;
  private final Runnable onChange;
  private Composite group;

  Form(Composite page, Consumer<Binding> bindings, Runnable onChange) {
    this.page = page;
    this.bindings = bindings;
    this.onChange = onChange;
    group = page;
  }

  /** Begins a group, into which the next fields go. */
  Composite group(String title, int columns) {
    Group next = new Group(page, SWT.NONE);
    next.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(8, 8).spacing(8, 6).applyTo(next);
    GridDataFactory.fillDefaults().grab(true, false).hint(GROUP_WIDTH, SWT.DEFAULT).applyTo(next);
    group = next;
    return next;
  }

  /** Begins a group that takes the spare height. */
  Composite tallGroup(String title, int columns) {
    Composite next = group(title, columns);
    ((GridData) next.getLayoutData()).grabExcessVerticalSpace = true;
    return next;
  }

  void bind(Binding binding) {
    bindings.accept(binding);
  }

  /** Tells the dialog that the user has changed something. */
  void changed() {
    onChange.run();
  }

  /** A label, a short field that shows its default while empty, and a note. */
  void number(String label, Setting setting, String byDefault, String note) {
    Text text = text(label, byDefault, false);
    note(note);
    bind(
        new Binding(
            it -> text.setText(it.text(setting)),
            it -> it.with(setting, text.getText()),
            it -> it.given(setting)));
  }

  /** A label, a field for a workspace path, and a button to browse. */
  void file(String label, Setting setting, String byDefault) {
    Text text = text(label, byDefault, true);
    button(group, "Browse...", () -> browse(setting, text.getText()).ifPresent(text::setText));
    bind(
        new Binding(
            it -> text.setText(it.text(setting)),
            it -> it.with(setting, text.getText()),
            it -> WorkspaceFiles.input(it, setting)));
  }

  /** A label and a wide field for a choice on how to read, with an example in it while empty. */
  void readingText(String label, String key, String example) {
    Text text = text(label, example, true);
    ((GridData) text.getLayoutData()).horizontalSpan = 2;
    bind(
        new Binding(
            it -> text.setText(it.reading().getOrDefault(key, "")),
            it ->
                it.withReading(
                    key, Optional.of(text.getText().strip()).filter(value -> !value.isEmpty())),
            it -> {}));
  }

  /** A label and a combo box for a choice on how to read, into which other values can be typed. */
  void readingChoice(String label, String key, String... choices) {
    Combo combo = combo(label, SWT.DROP_DOWN);
    combo.setItems(choices);
    combo.add(AUTOMATIC, 0);
    bind(
        new Binding(
            it ->
                combo.setText(
                    Optional.ofNullable(it.reading().get(key))
                        .map(value -> value.isEmpty() ? NONE : value)
                        .orElse(AUTOMATIC)),
            it ->
                it.withReading(
                    key,
                    Optional.of(combo.getText().strip())
                        .filter(value -> !value.isEmpty() && !value.equals(AUTOMATIC))
                        .map(value -> value.equals(NONE) ? "" : value)),
            it -> {}));
  }

  /** A label and an empty, unbound combo box. */
  Combo combo(String label, int style) {
    label(label);
    Combo combo = new Combo(group, style);
    boolean besideNote = ((GridLayout) group.getLayout()).numColumns == 3;
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(!besideNote, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(combo);
    combo.addModifyListener(event -> changed());
    return combo;
  }

  /** Wrapped text that fills the rest of a row. */
  Label note(String text) {
    return note(group, text, 1);
  }

  /** Wrapped text across some columns. */
  static Label note(Composite parent, String text, int columns) {
    Label note = new Label(parent, SWT.WRAP);
    note.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(note);
    return note;
  }

  static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    GridDataFactory.defaultsFor(button).align(SWT.FILL, SWT.BEGINNING).applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private void label(String text) {
    Label label = new Label(group, SWT.NONE);
    label.setText(text);
    int width = Math.max(LABEL_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
  }

  private Text text(String label, String byDefault, boolean wide) {
    label(label);
    Text text = new Text(group, SWT.BORDER);
    text.setMessage(byDefault);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(wide, false)
        .hint(FIELD_WIDTH - 20, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> changed());
    return text;
  }

  private Optional<String> browse(Setting setting, String path) {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            page.getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Choose a File");
    dialog.setMessage("Choose the " + setting.label() + ":");
    dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
    dialog.setAllowMultiple(false);
    dialog.setValidator(
        chosen ->
            chosen.length == 1 && chosen[0] instanceof IFile ? Status.info("") : Status.error(""));
    WorkspaceFiles.at(path).ifPresent(dialog::setInitialSelection);
    return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
        ? Optional.of(WorkspaceFiles.pathOf(file))
        : Optional.empty();
  }
}
