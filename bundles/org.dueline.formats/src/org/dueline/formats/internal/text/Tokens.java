package org.dueline.formats.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dueline.common.internal.input.fields.Field;
import org.dueline.formats.internal.TextFiles;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.JobDraft;
import org.dueline.formats.internal.draft.PlanDraft;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** The words of a text file, one at a time, with their lines. */
final class Tokens implements Closeable {
  private static final int LONGEST = 200;
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?");

  private final String file;
  private final Problems problems;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int limit;
  private int readerLine = 1;
  private boolean afterReturn;
  private boolean hasComments;
  private boolean inComment;
  private String ahead = "";
  private int aheadLine;
  private int line;

  Tokens(Source source, Problems problems) throws IOException {
    this.file = source.name();
    this.problems = problems;
    this.reader = TextFiles.open(source, TextFiles.unicode(source));
  }

  /**
   * The words of the first line, if the file looks like a table of numbers that may be damaged: two
   * lines begin with a number, and most words are numbers. Otherwise none.
   */
  static List<String> firstLineOfNumbers(Source source) throws IOException {
    List<List<String>> lines =
        TextFiles.head(source)
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> List.of(line.strip().split("\\s+")))
            .toList();
    List<String> body = lines.stream().skip(1).flatMap(List::stream).toList();
    boolean numeric =
        !lines.isEmpty()
            && isNumber(lines.get(0).get(0))
            && lines.stream().skip(1).limit(1).allMatch(line -> isMostlyNumbers(line))
            && isMostlyNumbers(body);
    return numeric ? lines.get(0) : List.of();
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  private static boolean isMostlyNumbers(List<String> words) {
    return 2 * words.stream().filter(Tokens::isNumber).count() >= words.size();
  }

  /** From now on, takes a # and the rest of its line for a comment. */
  void skipComments() {
    hasComments = true;
  }

  /** Passes all words up to and including the given one, which messages call {@code heading}. */
  void skipPast(String wanted, String heading) throws IOException, InputException {
    for (String next = next(); !next.equals(wanted); next = next()) {
      if (next.isEmpty()) {
        throw problems.fatal(
            place(),
            "The file ends without the line \"" + heading + "\".",
            "It may be truncated: get a whole copy.");
      }
    }
  }

  /** Passes the words of a heading, which must come next. */
  void expect(String heading) throws IOException, InputException {
    for (String word : heading.split(" ")) {
      String found = next();
      if (!found.equals(word)) {
        throw problems.fatal(
            place(),
            "Expected \"%s\" but found %s."
                .formatted(heading, found.isEmpty() ? "the end" : Problems.quote(found)),
            "Check that the file is whole, and that each section has one line for each job.");
      }
    }
  }

  /** The next word without passing it; empty at the end. */
  String peek() throws IOException, InputException {
    if (ahead.isEmpty()) {
      scan();
    }
    return ahead;
  }

  /** The next word; empty at the end. */
  String next() throws IOException, InputException {
    String next = peek();
    ahead = "";
    line = next.isEmpty() ? line : aheadLine;
    return next;
  }

  /** The words that are left on the line of the last word, joined by spaces. */
  String restOfLine() throws IOException, InputException {
    StringJoiner rest = new StringJoiner(" ");
    while (!peek().isEmpty() && aheadLine == line) {
      String next = next();
      if (rest.length() < LONGEST) {
        rest.add(next);
      }
    }
    return rest.toString();
  }

  /** The next number; 0 in place of a word that is reported. */
  BigDecimal number(Supplier<String> meaning) throws IOException, InputException {
    String next = next();
    if (next.isEmpty()) {
      throw problems.fatal(
          place(),
          "The file ends where " + meaning.get() + " should be.",
          "Get a whole copy if it is truncated; else its format is not known, so give the jobs as a table.");
    }
    try {
      return new BigDecimal(next);
    } catch (NumberFormatException e) {
      report(
          "%s is not a number.".formatted(Problems.quote(next)),
          "Write " + meaning.get() + " here.");
      return BigDecimal.ZERO;
    }
  }

  /** The next number, which must be whole and in the given range. */
  int whole(String meaning, int least, int most) throws IOException, InputException {
    BigDecimal number = number(() -> meaning);
    if (number.scale() != 0
        || number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw problems.fatal(
          place(),
          "%s is outside the limits for %s.".formatted(number, meaning),
          "Use a whole number from %d to %d.".formatted(least, most));
    }
    return number.intValue();
  }

  /** Reads one number for each job. */
  void fill(List<JobDraft> jobs, Field field) throws IOException, InputException {
    String what = field == Field.DUE ? "due date" : field.key();
    for (JobDraft job : jobs) {
      job.set(field, number(() -> "the " + what + " of job " + job.text(Field.ID)), place());
    }
  }

  /** Adds jobs whose ids count up, and returns the ids. */
  List<String> addJobs(PlanDraft draft, int firstId, int count) throws InputException {
    List<String> ids = IntStream.range(firstId, firstId + count).mapToObj(id -> "" + id).toList();
    for (String id : ids) {
      draft.addJob(place()).set(Field.ID, id, place());
    }
    return ids;
  }

  /** Notes a problem at the last word. */
  void report(String cause, String remedy) {
    problems.add(place(), cause, remedy);
  }

  /** The place of the last word. */
  InputPlace place() {
    return new InputPlace(file, line, "");
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private void scan() throws IOException, InputException {
    word.setLength(0);
    while (position < limit || refill()) {
      char c = buffer[position++];
      if (c == '\r' || c == '\n' && !afterReturn) {
        readerLine++;
      }
      afterReturn = c == '\r';
      inComment = hasComments && c == '#' || inComment && c != '\r' && c != '\n';
      if (c > ' ' && !inComment) {
        aheadLine = readerLine;
        if (word.append(c).length() > LONGEST) {
          throw problems.fatal(
              new InputPlace(file, readerLine, ""),
              "A word is longer than " + LONGEST + " characters.",
              "Separate the numbers by spaces.");
        }
      } else if (!word.isEmpty()) {
        break;
      }
    }
    ahead = word.toString();
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = reader.read(buffer);
    return limit > 0;
  }
}
