package org.patchbench.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Doubles;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Numbers;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Words;

/** A cursor over JSON that stands on a value, and names the line of whatever is wrong with it. */
final class JsonInput {
  /** Reads the value under the cursor. */
  @FunctionalInterface
  interface Parse<T> {
    T from(JsonInput in) throws IOException;
  }

  private static final int MAX_STRING = 1_000_000;

  /** Lenient about what people type by hand. NaN is let in only to be refused by name. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .enable(
              StreamReadFeature.STRICT_DUPLICATE_DETECTION,
              StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(MAX_STRING)
                  .build())
          .build();

  private final Source source;
  private final JsonParser parser;
  private final Set<String> unknownKeys = new HashSet<>();
  private final Map<String, String> misspelt = new HashMap<>();
  private String key = "";

  private JsonInput(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** A value that the model refuses is an error at the line that the cursor has reached. */
  static <T> T parse(Source source, Parse<T> root) throws IOException {
    try (JsonParser parser = FACTORY.createParser(source.open())) {
      JsonInput in = new JsonInput(source, parser);
      try {
        parser.nextToken();
        return root.from(in);
      } catch (JsonProcessingException e) {
        throw source.error(parser.currentLocation().getLineNr(), reason(e));
      } catch (IllegalArgumentException e) {
        throw source.error(in.line(), e);
      }
    }
  }

  /** Jackson's message without its advice to programmers. */
  private static String reason(JsonProcessingException failure) {
    String message = Words.oneLine(String.valueOf(failure.getOriginalMessage()));
    if (failure instanceof JsonEOFException || message.contains("end-of-input")) {
      return "the file ends in the middle of its JSON";
    }
    if (failure instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? Limits.exceeded(Limits.NESTING, "levels of nesting")
          : "a key, text or number is longer than the limit";
    }
    return "not valid JSON: "
        + Character.toLowerCase(message.charAt(0))
        + message
            .substring(1)
            .replaceFirst("(: enable `| \\(for \\w+ starting at| \\(consider enabling).*", "");
  }

  int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  FormatException error(String reason) {
    return source.error(line(), reason);
  }

  private FormatException expected(String what) throws IOException {
    JsonToken token = parser.currentToken();
    String found =
        token == null
            ? "nothing"
            : switch (token) {
              case START_ARRAY -> "a list";
              case START_OBJECT -> "an object";
              case VALUE_STRING -> Words.quote(parser.getText());
              default -> parser.getText();
            };
    return error(
        "expected " + what + (key.isEmpty() ? "" : " in " + Words.quote(key)) + ", found " + found);
  }

  FormatException missing(String required, String owner, int line) {
    String typed = misspelt.get(required);
    return source.error(
        line,
        owner
            + " needs \""
            + required
            + "\""
            + (typed == null ? "" : "; is " + Words.quote(typed) + " meant to be that?"));
  }

  void expectEnd() throws IOException {
    if (parser.nextToken() != null) {
      throw error("there is more text after the end of the JSON");
    }
  }

  void beginObject() throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      throw expected("an object, {...}");
    }
  }

  void beginList(String what) throws IOException {
    if (!atList()) {
      throw expected(what);
    }
  }

  boolean atList() {
    return parser.isExpectedStartArrayToken();
  }

  /** Moves to the list's next item, if it has one. */
  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Moves to the value of the object's next key, if it has one. A null counts as left out. */
  boolean nextKey() throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      key = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        return true;
      }
    }
    return false;
  }

  String key() {
    return key;
  }

  void skipValue() throws IOException {
    parser.skipChildren();
  }

  /** Passes the value of an unknown key, with a warning the first time. */
  void skipUnknown(String... known) throws IOException {
    if (unknownKeys.size() < Limits.WORD && unknownKeys.add(key)) {
      Optional<String> meant = Spelling.nearest(key, List.of(known));
      meant.ifPresent(right -> misspelt.put(right, key));
      source.warn(
          line(),
          "unknown key "
              + Words.quote(key)
              + " is ignored"
              + meant.map(right -> "; did you mean \"" + right + "\"?").orElse(""));
    }
    skipValue();
  }

  String text() throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_STRING) {
      throw expected("text in quotes");
    }
    return parser.getText();
  }

  boolean flag() throws IOException {
    if (!parser.currentToken().isBoolean()) {
      throw expected("true or false");
    }
    return parser.getBooleanValue();
  }

  /** True, or a number other than 0, as Python has it. */
  boolean truth() throws IOException {
    return parser.currentToken().isBoolean() ? flag() : number() != 0;
  }

  double number() throws IOException {
    // Jackson reads -0 as an integer, which loses the sign.
    double value =
        switch (parser.currentToken()) {
          case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
          case VALUE_NUMBER_INT -> Numbers.parse(parser.getText());
          default -> Double.NaN;
        };
    if (!Double.isFinite(value)) {
      throw expected("a finite number");
    }
    return value;
  }

  int integer() throws IOException {
    double value = number();
    if (!Numbers.isInt(value)) {
      throw expected("a whole number");
    }
    return (int) value;
  }

  double[] numbers(int fewest, int most, String what) throws IOException {
    beginList("a list of " + what);
    Doubles values = new Doubles();
    while (nextItem()) {
      if (values.size() == most) {
        throw error("expected " + what + ", found more than " + most);
      }
      values.add(number());
    }
    if (values.size() < fewest) {
      throw error("expected " + what + ", found " + values.size());
    }
    return values.toArray();
  }

  double[] numbers(int count) throws IOException {
    return numbers(count, count, Words.count(count, "number"));
  }

  int[] integerPair() throws IOException {
    double[] pair = numbers(2);
    if (!Numbers.isInt(pair[0]) || !Numbers.isInt(pair[1])) {
      throw error("expected 2 whole numbers in " + Words.quote(key));
    }
    return new int[] {(int) pair[0], (int) pair[1]};
  }

  Vec3 vector() throws IOException {
    return Vec3.of(numbers(3), 0);
  }

  <E extends Enum<E>> E choice(E[] choices) throws IOException {
    String text = text();
    for (E choice : choices) {
      if (Spelling.of(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw expected(
        Words.list(
            Arrays.stream(choices).map(choice -> Words.quote(Spelling.of(choice))).toList(), "or"));
  }
}
