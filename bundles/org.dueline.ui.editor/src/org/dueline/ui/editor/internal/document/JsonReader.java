package org.dueline.ui.editor.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.dueline.ui.editor.internal.document.Json.Kind;
import org.dueline.ui.editor.internal.document.Json.Members;

/** Builds {@link Json} values from the tokens and offsets of Jackson's parser. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  /** Reaches each job's values and each matrix row, but not the cells of a row. */
  private static final int LEVELS_READ_AT_ONCE = 3;

  private final char[] source;
  private final int offset;
  private final JsonParser parser;

  private JsonReader(char[] source, int offset, JsonParser parser) {
    this.source = source;
    this.offset = offset;
    this.parser = parser;
  }

  /** Reads the one value that the text holds, and checks the syntax of all of it. */
  static Json read(String text) throws IOException {
    char[] source = text.toCharArray();
    try (JsonParser parser = FACTORY.createParser(source)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "no value");
      }
      Json value = new JsonReader(source, 0, parser).value(LEVELS_READ_AT_ONCE);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more than one value");
      }
      return value;
    }
  }

  /** The inside of an object or array whose syntax has been checked. */
  static Members members(char[] source, int start, int end) {
    try (JsonParser parser = FACTORY.createParser(source, start, end - start)) {
      parser.nextToken();
      return new JsonReader(source, start, parser).members(start, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The content of a string whose syntax has been checked. */
  static String decode(char[] source, int start, int end) {
    String inside = new String(source, start + 1, end - start - 2);
    if (inside.indexOf('\\') < 0) {
      return inside;
    }
    try (JsonParser parser = FACTORY.createParser(source, start, end - start)) {
      return parser.nextTextValue();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Json value(int levels) throws IOException {
    JsonToken token = parser.currentToken();
    int start = tokenStart();
    if (token.isStructStart()) {
      Members members = levels > 0 ? members(start, levels - 1) : null;
      parser.skipChildren();
      Kind kind = token == JsonToken.START_OBJECT ? Kind.OBJECT : Kind.ARRAY;
      return new Json(kind, source, start, tokenStart() + 1, members);
    }
    if (token == JsonToken.VALUE_STRING) {
      parser.finishToken();
      int end = offset + (int) parser.currentLocation().getCharOffset();
      return new Json(Kind.STRING, source, start, end, null);
    }
    Kind kind = token == JsonToken.VALUE_NULL ? Kind.NULL : Kind.LITERAL;
    return new Json(kind, source, start, start + parser.getTextLength(), null);
  }

  private Members members(int start, int levels) throws IOException {
    Members members = new Members();
    int read = start + 1;
    String previousGap = "";
    while (!parser.nextToken().isStructEnd()) {
      String gap = between(read, tokenStart());
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        members.keys().add(parser.currentName());
        parser.nextToken();
        members.heads().add(between(read + gap.length(), tokenStart()));
      }
      // A matrix has millions of equal gaps, which may as well be one string.
      previousGap = gap.equals(previousGap) ? previousGap : gap;
      members.gaps().add(previousGap);
      Json value = value(levels);
      members.values().add(value);
      read = value.end();
    }
    if (members.values().isEmpty()) {
      members.gaps().add("");
    }
    members.gaps().add(between(read, tokenStart()));
    return members;
  }

  private int tokenStart() {
    return offset + (int) parser.currentTokenLocation().getCharOffset();
  }

  private String between(int start, int end) {
    return new String(source, start, end - start);
  }
}
