package org.dueline.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.dueline.model.format.Problem;
import org.dueline.ui.editor.internal.problems.PlanCheck;
import org.dueline.ui.internal.forms.Controls;
import org.dueline.ui.internal.forms.FileSolver;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The strip above the pages: the Solve button, and the instance in brief or its first problem. */
final class Header extends Composite {

  private final Label summary;
  private final Label icon;
  private final Button show;
  private List<Problem> problems = List.of();

  Header(Composite parent, InstanceEditor editor) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 4).spacing(8, 0).applyTo(this);
    SolveButton.create(this, editor, () -> editor.finishTyping(true));
    FileSolver.addTo(this, editor);
    icon = new Label(this, SWT.NONE);
    summary = Controls.note(this, "");
    show = Controls.button(this, "Go to Problem", () -> editor.reveal(problems.get(0)));
    show(new PlanCheck(Optional.empty(), List.of()));
  }

  void show(PlanCheck verdict) {
    problems = verdict.problems();
    Optional<PlanSummary> plan = verdict.instance().map(PlanSummary::of);
    String text = plan.map(PlanSummary::line).orElse("");
    String broken = plan.map(PlanSummary::brokenRules).orElse("");
    if (!problems.isEmpty()) {
      String count = problems.size() > 1 ? problems.size() + " problems. " : "";
      text = count + PlanCheck.explain(problems.get(0));
    }
    summary.setText(Controls.literal(text.replace('\n', ' ')));

    summary.setToolTipText(Controls.literal(broken));
    String image =
        problems.isEmpty() ? ISharedImages.IMG_OBJS_WARN_TSK : ISharedImages.IMG_OBJS_ERROR_TSK;
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    Controls.setShown(icon, !problems.isEmpty() || !broken.isEmpty());
    Controls.setShown(show, !problems.isEmpty());
    summary.requestLayout();
  }
}
