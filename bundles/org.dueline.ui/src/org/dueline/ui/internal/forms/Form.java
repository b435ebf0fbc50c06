package org.dueline.ui.internal.forms;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** A page of labelled fields in sections, which all report their changes to one listener. */
public final class Form {
  private static final int FIELD_WIDTH = 130;
  private static final int SECTION_WIDTH = 520;

  private final Composite page;
  private final Runnable onChange;

  /** Begins with those of the dialogs' own controls: Back, Next, Finish, Run, Revert and Apply. */
  private final StringBuilder mnemonics = new StringBuilder("bnfrvy");

  private Composite section;
  private boolean loading;

  /** A form whose sections go into a composite with a grid layout of one column. */
  public Form(Composite page, Runnable onChange) {
    this.page = page;
    this.onChange = onChange;
    section = page;
  }

  /** A form that is a whole tab or page of a wizard. */
  public static Form page(Composite parent, String helpContext, Runnable onChange) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(8, 8).spacing(0, 8).applyTo(page);
    PlatformUI.getWorkbench().getHelpSystem().setHelp(page, helpContext);
    return new Form(page, onChange);
  }

  /** What holds the sections. */
  public Composite page() {
    return page;
  }

  /** Begins a section without a frame, into which the next fields go. */
  public Composite section(int columns) {
    section = Controls.columns(page, columns);
    return section;
  }

  /** Begins a section with a frame and a title. */
  public Composite group(String title, int columns) {
    Group group = new Group(page, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(8, 8).spacing(8, 6).applyTo(group);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SECTION_WIDTH, SWT.DEFAULT)
        .applyTo(group);
    section = group;
    return group;
  }

  /** Begins a group that takes the spare height. */
  public Composite tallGroup(String title, int columns) {
    ((GridData) group(title, columns).getLayoutData()).grabExcessVerticalSpace = true;
    return section;
  }

  /** Tells the listener that the user has changed something. */
  public void changed() {
    if (!loading) {
      onChange.run();
    }
  }

  /** Fills fields without telling the listener. */
  public void load(Runnable filling) {
    boolean before = loading;
    loading = true;
    try {
      filling.run();
    } finally {
      loading = before;
    }
  }

  /** A line of text, which shows the hint while it is empty. */
  public Text text(String label, String hint) {
    Text text = field(label, parent -> new Text(parent, SWT.BORDER));
    text.setMessage(hint);
    return text;
  }

  /** Several lines of text, which the Tab key leaves. */
  public Text lines(String label, int count) {
    Text text = field(label, parent -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL));
    ((GridData) text.getLayoutData()).heightHint = count * text.getLineHeight();
    int tabs = SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS;
    text.addListener(SWT.Traverse, event -> event.doit |= (event.detail & tabs) != 0);
    return text;
  }

  /** A combo box with the first item chosen. */
  public Combo combo(String label, int style, List<String> items) {
    Combo combo = field(label, parent -> new Combo(parent, style));
    load(
        () -> {
          combo.setItems(items.toArray(String[]::new));
          combo.select(0);
        });
    combo.addListener(SWT.Selection, event -> changed());
    return combo;
  }

  /** A label and any control, which shares the spare width with the others of its row. */
  public <T extends Control> T field(String label, Function<Composite, T> create) {
    Controls.label(section, withMnemonic(label) + (label.contains(":") ? "" : ":"));
    T control = Controls.stretch(create.apply(section));
    ((GridData) control.getLayoutData()).widthHint = FIELD_WIDTH;
    control.addListener(SWT.Modify, event -> changed());
    return control;
  }

  /** A check box on a row of its own. */
  public Button checkBox(String label) {
    Button box = Controls.stretch(new Button(section, SWT.CHECK));
    box.setText(withMnemonic(label));
    box.addListener(SWT.Selection, event -> changed());
    return endRow(box);
  }

  /** A push button. */
  public Button button(String label, Runnable action) {
    Button button = Controls.button(section, withMnemonic(label), action);
    GridDataFactory.defaultsFor(button).align(SWT.FILL, SWT.BEGINNING).applyTo(button);

    return button;
  }

  /** Wrapped text on a row of its own. */
  public Label note(String text) {
    return endRow(Controls.note(section, text));
  }

  /** Keeps a field short, and ends its row with a note. */
  public Label explain(Control field, String text) {
    ((GridData) field.getLayoutData()).grabExcessHorizontalSpace = false;
    return note(text);
  }

  /** Lets the latest control take the columns that are left in its row. */
  public <T extends Control> T endRow(T control) {
    int columns = ((GridLayout) section.getLayout()).numColumns;
    int used = 0;
    for (Control child : section.getChildren()) {
      used += child.getLayoutData() instanceof GridData data ? data.horizontalSpan : 1;
    }
    ((GridData) control.getLayoutData()).horizontalSpan += Math.floorMod(-used, columns);
    return control;
  }

  /** Marks the first letter that no other label of the form has taken. */
  private String withMnemonic(String label) {
    for (int i = 0; i < label.length(); i++) {
      String letter = label.substring(i, i + 1).toLowerCase(Locale.ROOT);
      if (letter.matches("[a-z]") && mnemonics.indexOf(letter) < 0) {
        mnemonics.append(letter);
        return Controls.literal(label.substring(0, i)) + "&" + Controls.literal(label.substring(i));
      }
    }
    return Controls.literal(label);
  }
}
