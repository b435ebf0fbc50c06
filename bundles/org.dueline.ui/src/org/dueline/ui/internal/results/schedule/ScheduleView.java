package org.dueline.ui.internal.results.schedule;

import org.dueline.ui.internal.HelpTopic;
import org.dueline.ui.internal.results.ShowRunHandler;
import org.dueline.ui.internal.results.ShownRun;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;

/** The shown run's schedule, or a message in its place. */
public final class ScheduleView extends ViewPart {
  /** The id of the view. */
  public static final String ID = ShowRunHandler.VIEW;

  private Runnable focus = () -> {};

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    PageBook book = new PageBook(parent, SWT.NONE);
    MessagePage message = new MessagePage(book, getSite().getPage());
    SchedulePage schedule = new SchedulePage(book, getViewSite());
    HelpTopic.SCHEDULE.attachTo(book);
    ShownRun shown = ShownRun.get();
    shown.observe(
        book,
        () -> {
          schedule.update();
          if (shown.result().isPresent()) {
            book.showPage(schedule.control());
            focus = schedule::setFocus;
          } else {
            message.show(shown.run(), shown.failure());
            book.showPage(message.control());
            focus = book::setFocus;
          }
        });
  }

  @Override
  public void setFocus() {
    focus.run();
  }
}
