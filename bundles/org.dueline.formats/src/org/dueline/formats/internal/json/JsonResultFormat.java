package org.dueline.formats.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dueline.common.internal.planning.replan.EarlierPlan;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.format.InputException;
import org.dueline.model.format.ResultWriter;
import org.dueline.model.format.SequenceReader;
import org.dueline.model.format.Source;
import org.dueline.model.solver.Result;

/**
 * The result as one JSON object. An order is read from its {@code sequence}, from the jobs of a
 * {@code .dueline} file, or from a bare list of ids.
 */
public final class JsonResultFormat implements ResultWriter, SequenceReader, EarlierPlan.Reader {
  private static final Pattern OPENING =
      Pattern.compile("\\s*(\\{|\\[\\s*(\"|]|\\d+\\s*(,|]\\s*$)))");

  /** A result with a line before it is damaged, and must not pass for a list of ids. */
  private static final Pattern AFTER_OTHER_TEXT = Pattern.compile("(?m)^\\{\\s*\"format\"\\s*:");

  @Override
  public void write(Result result, OutputStream stream) throws IOException {
    ResultJson.write(result, stream);
  }

  @Override
  public boolean recognisesSequence(Source source) throws IOException {
    String head = TextFiles.head(source);
    return OPENING.matcher(head).lookingAt() || AFTER_OTHER_TEXT.matcher(head).find();
  }

  @Override
  public List<String> readSequence(Source source) throws IOException, InputException {
    List<String> ids = new ArrayList<>();
    Problems problems = new Problems();
    JsonInput.read(
        source,
        problems,
        in -> {
          if (in.isArray()) {
            in.array(index -> addId(in, ids));
          } else {
            in.object(key -> member(in, key, ids));
          }
        });
    problems.throwIfAny();
    return ids;
  }

  @Override
  public Optional<EarlierPlan> readEarlier(Source source) throws IOException, InputException {
    return recognisesSequence(source) ? EarlierPlanReader.read(source) : Optional.empty();
  }

  private static void member(JsonInput in, String key, List<String> ids)
      throws IOException, InputException {
    switch (key) {
      case "format" -> in.version();
      case "sequence" -> in.array(index -> addId(in, ids));
      case "jobs" -> in.array(index -> in.object(field -> jobMember(in, field, ids)));
      default -> in.skip();
    }
  }

  private static void jobMember(JsonInput in, String key, List<String> ids)
      throws IOException, InputException {
    if (key.equals("id")) {
      addId(in, ids);
    } else {
      in.skip();
    }
  }

  static void addId(JsonInput in, List<String> ids) throws IOException, InputException {
    PlanDraft.checkOrderSize(ids.size() + 1, in.place());
    in.text().ifPresent(ids::add);
  }
}
