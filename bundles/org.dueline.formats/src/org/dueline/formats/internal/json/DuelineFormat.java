package org.dueline.formats.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.table.setups.SetupSources;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.InstanceWriter;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/** Dueline's own file of jobs, setups and calendar. */
public final class DuelineFormat implements InstanceReader, InstanceWriter {
  /** A key also counts after a stray first line, to report that as malformed JSON. */
  private static final Pattern OPENING = Pattern.compile("\\A\\s*\\{|\\{\\s*\"format\"\\s*:");

  @Override
  public boolean recognises(Source source) throws IOException {
    return OPENING.matcher(TextFiles.head(source)).find();
  }

  @Override
  public Instance read(Source source, ReadOptions options) throws IOException, InputException {
    PlanDraft draft = new PlanDraft(source, options);
    JsonInput.read(source, draft.problems(), in -> new DuelineReader(in, draft).read());
    return SetupSources.complete(draft);
  }

  @Override
  public void write(Instance instance, OutputStream out) throws IOException {
    new DuelineWriter(instance, TextFiles.writer(out)).write();
  }
}
