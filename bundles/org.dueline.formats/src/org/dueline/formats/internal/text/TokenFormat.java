package org.dueline.formats.internal.text;

import java.io.IOException;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.table.setups.SetupSources;
import org.dueline.model.Instance;
import org.dueline.model.format.InputException;
import org.dueline.model.format.InstanceReader;
import org.dueline.model.format.ReadOptions;
import org.dueline.model.format.Source;

/** A benchmark format that is read word by word. */
abstract class TokenFormat implements InstanceReader {
  abstract void read(Tokens tokens, PlanDraft draft) throws IOException, InputException;

  @Override
  public Instance read(Source source, ReadOptions options) throws IOException, InputException {
    PlanDraft draft = new PlanDraft(source, options);
    try (Tokens tokens = new Tokens(source, draft.problems())) {
      read(tokens, draft);
    }
    return SetupSources.complete(draft);
  }
}
