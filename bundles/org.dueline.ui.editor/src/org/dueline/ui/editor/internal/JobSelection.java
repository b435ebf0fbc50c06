package org.dueline.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dueline.model.Instance;
import org.dueline.model.Job;
import org.dueline.ui.editor.internal.pages.JobsPage;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.part.MultiPageSelectionProvider;

/**
 * Links the Jobs page with the result views. It publishes the selected {@link Job}s, as they were
 * when the text last had no problem, and accepts jobs or their ids without echoing them.
 */
final class JobSelection extends MultiPageSelectionProvider {
  private final InstanceEditor editor;
  private Optional<JobsPage> page = Optional.empty();
  private Optional<Instance> instance = Optional.empty();

  JobSelection(InstanceEditor editor) {
    super(editor);
    this.editor = editor;
  }

  void setPage(JobsPage jobs) {
    page = Optional.of(jobs);
  }

  void setInstance(Instance valid) {
    instance = Optional.of(valid);
  }

  void announce() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    fireSelectionChanged(event);
    firePostSelectionChanged(event);
  }

  @Override
  public ISelection getSelection() {
    if (editor.getSelectedPage() == editor.source() || instance.isEmpty()) {
      return super.getSelection();
    }
    Instance valid = instance.get();
    return new StructuredSelection(
        page.orElseThrow().selectedIds().stream()
            .flatMapToInt(id -> valid.indexOf(id).stream())
            .mapToObj(valid::job)
            .toList());
  }

  @Override
  public void setSelection(@Nullable ISelection selection) {
    if (!(selection instanceof IStructuredSelection elements)) {
      editor.showSource();
      super.setSelection(selection);
      return;
    }
    List<String> ids = new ArrayList<>();
    for (Object element : elements) {
      ids.add(element instanceof Job job ? job.id() : String.valueOf(element));
    }
    JobsPage jobs = page.orElseThrow();
    editor.refresh(jobs);
    if (jobs.select(ids) && editor.getSite().getPage().getActivePart() == editor) {
      editor.showPage(jobs.title());
    }
  }
}
