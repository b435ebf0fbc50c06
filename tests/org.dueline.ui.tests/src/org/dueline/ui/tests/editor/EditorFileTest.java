package org.dueline.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.ui.driver.Ui;
import org.dueline.ui.driver.Widgets;
import org.dueline.ui.editor.internal.InstanceEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The undo history, saving, and what happens to the file meanwhile. */
class EditorFileTest extends EditorCase {
  @Test
  void allPagesShareOneHistory() throws Exception {
    open(BY_FAMILY);
    List<String> versions = new ArrayList<>(List.of(text()));
    type(0, 1, "31");
    versions.add(text());
    type(0, 1, "312");
    versions.add(text());
    turnTo("Source");
    document().replace(text().indexOf("paint"), 5, "varnish");
    versions.add(text());
    screenshot("source");
    turnTo("Setups");
    type(1, 1, "11");
    versions.add(text());

    for (int version = 3; version >= 0; version--) {
      menu(ActionFactory.UNDO);
      assertEquals(versions.get(version), text());
    }
    assertEquals("10", row(1).get(1));
    assertFalse(editor.isDirty());
    turnTo("Source");
    for (int version = 1; version <= 4; version++) {
      menu(ActionFactory.REDO);
      assertEquals(versions.get(version), text());
    }
    turnTo("Jobs");
    assertEquals("312", row(0).get(1));
  }

  @Test
  void savingKeepsUnknownKeysDigitsEscapesAndLineBreaks() throws Exception {
    String odd =
        "\uFEFF{\"x\":{\"y\":[1 ,2e0]},\"format\":1,\r\n\t\"jobs\":[ {\"note\":\"\\u00e9 é\",\"id\":\"A\","
            + "\"duration\":0.10000000000000000001 , \"due\":7}\r\n]}\r\n\r\n";
    open(odd);

    startTyping(grid(), 0, 2, "8");
    menu(ActionFactory.SAVE);

    assertEquals(odd.replace(":7}", ":8}"), onDisk(file));
    assertFalse(editor.isDirty());
    assertEquals("é é", row(0).get(Field.values().length));
  }

  @Test
  void saveAsGoesOnInTheNewFile() throws Exception {
    open(BY_FAMILY);
    type(0, 1, "-1");
    awaitMarkers(1);

    Ui.withDialog(
        "Save As",
        editor::doSaveAs,
        shell -> {
          Widgets.after(shell, "File name:", Text.class).setText("copy.dueline");
          Widgets.click(shell, "OK");
        });
    awaitMarkers(0);
    assertEquals(BY_FAMILY, onDisk(file));
    file = project.getFile("copy.dueline");
    awaitMarkers(1);
    type(0, 1, "5");
    menu(ActionFactory.UNDO);
    menu(ActionFactory.REDO);
    menu(ActionFactory.SAVE);

    assertEquals("copy.dueline", editor.getTitle());
    assertEquals(BY_FAMILY.replace("30", "5"), onDisk(file));
  }

  @Test
  void followsAFileThatIsChangedRenamedAndDeleted() throws Exception {
    open(BY_FAMILY);

    file("plan.dueline", BY_FAMILY.replace("30", "99"));
    Ui.waitUntil("the change is shown", () -> row(0).get(1).equals("99"));
    assertFalse(editor.isDirty());
    IFile renamed = project.getFile("renamed.dueline");
    file.move(renamed.getFullPath(), true, null);
    Ui.waitUntil("the new name is shown", () -> editor.getTitle().equals("renamed.dueline"));
    type(0, 1, "98");
    menu(ActionFactory.SAVE);
    assertEquals(BY_FAMILY.replace("30", "98"), onDisk(renamed));
    renamed.delete(true, null);

    Ui.waitUntil("the editor closes", () -> Ui.page().getEditorReferences().length == 0);
  }

  @Test
  void reloadsAChangeOnDiskWhenActivated() throws Exception {
    open(BY_FAMILY);
    Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
    Ui.flush();
    changeBehindEclipsesBack();

    Ui.page().activate(editor);

    Ui.waitUntil("the change is shown", () -> row(0).get(1).equals("99"));
    assertFalse(editor.isDirty());
  }

  @Test
  void asksBeforeOverwritingAChangeOnDisk() throws Exception {
    open(BY_FAMILY);
    type(0, 1, "31");
    Path path = changeBehindEclipsesBack();

    Ui.withDialog("Update conflict", () -> Ui.page().saveEditor(editor, false), shell -> {});

    assertEquals(BY_FAMILY.replace("30", "99"), Files.readString(path));
    assertEquals("31", row(0).get(1));
  }

  @Test
  void neverOverwritesBytesThatItCouldNotRead() throws Exception {
    byte[] latin = BY_FAMILY.replace("paint", "Tür").getBytes(StandardCharsets.ISO_8859_1);
    open(file("plan.dueline", latin));
    type(0, 1, "31");

    Ui.withDialog("Cannot Save", () -> Ui.page().saveEditor(editor, false), shell -> {});

    assertArrayEquals(latin, file.readAllBytes());
    assertTrue(editor.isDirty());
  }

  @Test
  void closingWhileTypingSavesNothing() throws Exception {
    open(BY_FAMILY);
    startTyping(grid(), 0, 1, "8");
    Ui.page().closeEditor(editor, false);
    open(file);
    turnTo("Calendar");
    Text name = Widgets.after(page(), "Name:", Text.class);
    name.setFocus();
    name.setText("varnish");
    assertTrue(editor.isDirty());
    Ui.page().closeEditor(editor, false);

    open(file);

    assertEquals(BY_FAMILY, text());
  }

  @Test
  void revertGoesBackToTheFile() throws Exception {
    open(BY_FAMILY);
    type(0, 1, "31");

    menu(ActionFactory.REVERT);

    assertEquals("30", row(0).get(1));
    assertFalse(editor.isDirty());
  }

  @Test
  void editsAFileOutsideTheWorkspace() throws Exception {
    Path outside = Files.writeString(Files.createTempFile("plan", ".dueline"), BY_FAMILY);
    try {
      editor = (InstanceEditor) IDE.openEditor(Ui.page(), outside.toUri(), InstanceEditor.ID, true);
      Ui.flush();
      type(0, 1, "-1");
      Ui.waitUntil("the cell is marked", () -> !grid().content().cell(0, 1).problem().isEmpty());
      menu(ActionFactory.SAVE);

      assertEquals(BY_FAMILY.replace("30", "-1"), Files.readString(outside));
    } finally {
      Files.delete(outside);
    }
  }

  private Path changeBehindEclipsesBack() throws IOException {
    Path path = file.getLocation().toPath();
    Files.writeString(path, BY_FAMILY.replace("30", "99"));
    return Files.setLastModifiedTime(path, FileTime.fromMillis(file.getLocalTimeStamp() + 5000));
  }
}
