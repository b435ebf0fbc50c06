package org.dueline.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.dueline.common.internal.input.options.ReadOption;
import org.dueline.formats.internal.draft.DraftSettings;
import org.dueline.formats.internal.draft.InputPlace;
import org.dueline.formats.internal.draft.PlanVersion;
import org.dueline.formats.internal.draft.Problems;
import org.dueline.model.format.InputException;
import org.dueline.model.format.Source;

/** Walks through JSON without holding it, and reports values of the wrong kind with their path. */
final class JsonInput {

  private static final int MAX_DEPTH = 32;
  private static final int MAX_TEXT = 1000;
  private static final JsonFactory FACTORY =
      new JsonFactory()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .setStreamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(MAX_TEXT)
                  .build());

  /** Reads the value at which the input stands. */
  interface Reading {
    void read(JsonInput input) throws IOException, InputException;
  }

  /** Reads the value of an object's key. */
  interface Member {
    void read(String key) throws IOException, InputException;
  }

  /** Reads an array's element. */
  interface Element {
    void read(int index) throws IOException, InputException;
  }

  private final String file;
  private final JsonParser parser;
  private final Problems problems;

  private JsonInput(String file, JsonParser parser, Problems problems) {
    this.file = file;
    this.parser = parser;
    this.problems = problems;
  }

  /** Reads the one value of a file. */
  static void read(Source source, Problems problems, Reading reading)
      throws IOException, InputException {
    try (InputStream in = source.open();
        JsonParser parser = FACTORY.createParser(in)) {
      JsonInput input = new JsonInput(source.name(), parser, problems);
      try {
        parser.nextToken();
        reading.read(input);
        if (parser.nextToken() != null) {
          input.report("More text follows the closing bracket.", "Remove it.");
        }
      } catch (JsonProcessingException | CharConversionException | NumberFormatException e) {
        throw input.malformed(e);
      }
    }
  }

  /** Visits the members of an object; false, and reported, if the value is something else. */
  boolean object(Member member) throws IOException, InputException {
    if (!expect(parser.hasToken(JsonToken.START_OBJECT), "an object in { }")) {
      return false;
    }
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      member.read(key);
    }
    return true;
  }

  /** The same, where a member that is null counts as left out. */
  boolean objectWithoutNulls(Member member) throws IOException, InputException {
    return object(
        key -> {
          if (!isNull()) {
            member.read(key);
          }
        });
  }

  /** Visits the elements of an array and counts them; -1, and reported, for another value. */
  int array(Element element) throws IOException, InputException {
    if (!expect(isArray(), "a list in [ ]")) {
      return -1;
    }
    int count = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      element.read(count++);
    }
    return count;
  }

  boolean isArray() {
    return parser.hasToken(JsonToken.START_ARRAY);
  }

  boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  boolean isText() {
    return parser.hasToken(JsonToken.VALUE_STRING);
  }

  /** A string, or the digits of a whole number; empty, and reported, for another value. */
  Optional<String> text() throws IOException {
    return expect(isText() || parser.hasToken(JsonToken.VALUE_NUMBER_INT), "text in quotes")
        ? Optional.of(parser.getText())
        : Optional.empty();
  }

  /** A number; 0, and reported, for another value. */
  BigDecimal number() throws IOException {
    boolean numeric =
        parser.hasToken(JsonToken.VALUE_NUMBER_INT)
            || parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT);
    return expect(numeric, "a number") ? parser.getDecimalValue() : BigDecimal.ZERO;
  }

  /** Reads the format version. Of a newer file nothing else is reported, as it may be right. */
  int version() throws IOException, InputException {
    String stated = parser.getText();
    if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)
        && parser.getBigIntegerValue().compareTo(BigInteger.valueOf(PlanVersion.NEWEST)) > 0) {
      throw place()
          .refusal(
              "The file has format %s, which is newer than this Dueline's format %d."
                  .formatted(stated, PlanVersion.NEWEST),
              "Update Dueline.");
    }
    boolean known = !isText() && stated.matches("[1-" + PlanVersion.NEWEST + "](\\.0+)?");
    return expect(known, "the number 1 or " + PlanVersion.NEWEST)
        ? stated.charAt(0) - '0'
        : PlanVersion.NEWEST;
  }

  /** Keeps a text as what the file says about a setting. */
  void setting(ReadOption option, DraftSettings settings) throws IOException {
    InputPlace place = place();
    text().ifPresent(value -> settings.state(option, value, place));
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /** Refuses a key, since a misspelt one would silently change the plan. */
  void unknown(String key, String known) throws IOException {
    report("The key " + Problems.quote(key) + " is unknown.", "Use one of " + known + ".");
    skip();
  }

  void report(String cause, String remedy) {
    problems.add(place(), cause, remedy);
  }

  /** The place of the current value, such as {@code jobs[3].due}. */
  InputPlace place() {
    return new InputPlace(file, Math.max(0, parser.currentTokenLocation().getLineNr()), path());
  }

  private String path() {
    StringBuilder path = new StringBuilder();
    for (var at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray() && at.hasCurrentIndex()) {
        path.insert(0, "[" + at.getCurrentIndex() + "]");
      } else if (at.inObject() && at.hasCurrentName()) {
        path.insert(0, "." + at.getCurrentName().replaceAll("\\p{Cc}", " "));
      }
    }
    return path.indexOf(".") == 0 ? path.substring(1) : path.toString();
  }

  private boolean expect(boolean found, String expected) throws IOException {
    if (!found) {
      String value = String.valueOf(parser.getText());
      String shown = isText() ? "the text " + Problems.quote(value) : value;
      report("Expected " + expected + " but found " + shown + ".", "Write " + expected + ".");
      skip();
    }
    return found;
  }

  private InputException malformed(Exception e) {
    InputPlace place =
        new InputPlace(file, Math.max(0, parser.currentLocation().getLineNr()), path());
    String detail =
        String.valueOf(e instanceof JsonProcessingException json ? json.getOriginalMessage() : "");
    if (e instanceof StreamConstraintsException) {
      return problems.fatal(
          place,
          "The JSON is past the limit of %d levels of nesting, or a value in it is too long."
              .formatted(MAX_DEPTH),
          "Check that this is the right file.");
    }
    if (detail.contains("end-of-input")) {
      return problems.fatal(
          place, "The file ends in the middle.", "It may be truncated: get a whole copy.");
    }
    if (e instanceof CharConversionException || detail.contains("UTF-")) {
      return problems.fatal(place, "The text is not valid Unicode.", "Save the file as UTF-8.");
    }
    String cause = detail.replaceAll("(?s)( \\(for \\w+ starting at|: enable `).*|\\p{Cc}", "");
    return problems.fatal(
        place,
        "The JSON is malformed" + (cause.isEmpty() ? "." : ": " + cause + "."),
        "Check the commas, quotes and brackets here.");
  }
}
