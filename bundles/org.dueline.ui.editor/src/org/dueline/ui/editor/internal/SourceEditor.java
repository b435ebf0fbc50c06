package org.dueline.ui.editor.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** The Source page. Through it Eclipse loads, saves and watches the file for the whole editor. */
final class SourceEditor extends TextEditor {
  private final InstanceEditor owner;

  SourceEditor(InstanceEditor owner) {
    this.owner = owner;
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(getPreferenceStore()) {
          @Override
          public IPresentationReconciler getPresentationReconciler(@Nullable ISourceViewer viewer) {
            return JsonColouring.reconciler();
          }

          /** Spelling is not checked. */
          @Override
          public @Nullable IReconciler getReconciler(@Nullable ISourceViewer viewer) {
            return null;
          }
        });
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  /** The undo history, while the page exists. */
  Optional<IUndoManager> history() {
    return getSourceViewer() instanceof TextViewer viewer
        ? Optional.ofNullable(viewer.getUndoManager())
        : Optional.empty();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    if (!wouldDamageFile()) {
      super.doSave(monitor);
      return;
    }
    MessageDialog.openError(
        getSite().getShell(),
        "Cannot Save",
        "The file has characters that are not valid in its encoding, and saving would lose them."
            + " Use File > Save As to keep your changes in another file.");
    if (monitor != null) {
      monitor.setCanceled(true);
    }
  }

  /** Called when the file is deleted. */
  @Override
  public void close(boolean save) {
    getSite().getShell().getDisplay().asyncExec(() -> getSite().getPage().closeEditor(owner, save));
  }

  @Override
  protected void doSetInput(@Nullable IEditorInput input) throws CoreException {
    super.doSetInput(input);
    owner.sourceInputChanged();
  }

  /** Comparing every line of a large matrix with the saved one would slow each change. */
  @Override
  protected boolean isPrefQuickDiffAlwaysOn() {
    return false;
  }

  private boolean wouldDamageFile() {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document());
    if (buffer == null || document().get().indexOf('\uFFFD') < 0) {
      return false;
    }
    try (InputStream bytes = buffer.getFileStore().openInputStream(0, null)) {
      Charset.forName(buffer.getEncoding())
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes.readAllBytes()));
      return false;
    } catch (CharacterCodingException undecodable) {
      return true;
    } catch (IOException | CoreException gone) {
      return false;
    }
  }
}
