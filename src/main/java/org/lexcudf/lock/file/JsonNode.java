package org.lexcudf.lock.file;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Preconditions;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;

/**
 * A JSON value that knows its place in the file. Gson's own binding forgets places, converts
 * between types and passes over unknown fields, so a misedited lock would be misread.
 */
final class JsonNode {
  /** Gson tells its position only in its description of itself. */
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");

  private static final int MAX_DEPTH = 32;
  private static final int MAX_TYPOS = 2;

  private final Text text;

  /** What messages call the value, such as "\"name\"". */
  private final String label;

  private final JsonToken kind;
  private final String position;
  private final Map<String, JsonNode> members = new LinkedHashMap<>(0);

  /** The fields that have been looked for. */
  private final Set<String> known = new LinkedHashSet<>(0);

  private final List<JsonNode> elements = new ArrayList<>(0);
  private String scalar = "";

  private record Text(String source, String content) {
    InputException error(String position, String problem) {
      Matcher numbers = POSITION.matcher(position);
      Preconditions.checkState(numbers.find(), position);
      int line = Integer.parseInt(numbers.group(1));
      String lineText =
          Splitter.on('\n').splitToStream(content).skip(line - 1L).findFirst().orElse("");
      int column = Math.max(1, Integer.parseInt(numbers.group(2)) - 1);
      return new InputException(new Place(source, line, column, lineText), problem, null);
    }
  }

  private JsonNode(Text text, String label, JsonReader reader) throws IOException {
    this.text = text;
    this.label = label;
    this.kind = reader.peek();
    this.position = reader.toString();
  }

  /** Reads a whole text, which messages call by the source's name. */
  static JsonNode parse(String content, String source, String label) {
    Text text = new Text(source, content);
    JsonReader reader = new JsonReader(new StringReader(content));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonNode root = new JsonNode(text, label, reader).read(reader, 0);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("text after the end");
      }
      return root;
    } catch (EOFException e) {
      throw text.error(reader.toString(), label + " is cut short");
    } catch (IOException e) {
      throw text.error(reader.toString(), label + " is not well-formed JSON here");
    }
  }

  private JsonNode read(JsonReader reader, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw error("this is nested more than " + MAX_DEPTH + " levels deep");
    }
    switch (kind) {
      case BEGIN_OBJECT -> readMembers(reader, depth);
      case BEGIN_ARRAY -> readElements(reader, depth);
      case BOOLEAN -> scalar = Boolean.toString(reader.nextBoolean());
      case NULL -> reader.nextNull();
      default -> scalar = reader.nextString();
    }
    return this;
  }

  private void readMembers(JsonReader reader, int depth) throws IOException {
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      JsonNode member = new JsonNode(text, Printable.quoted(name), reader);
      if (members.put(name, member.read(reader, depth + 1)) != null) {
        throw member.error("the field " + member.label + " appears twice");
      }
    }
    reader.endObject();
  }

  private void readElements(JsonReader reader, int depth) throws IOException {
    String each = "an entry of " + label;
    reader.beginArray();
    while (reader.hasNext()) {
      elements.add(new JsonNode(text, each, reader).read(reader, depth + 1));
    }
    reader.endArray();
  }

  /** A field of an object. One that is null counts as absent. */
  Optional<JsonNode> find(String name) {
    require(JsonToken.BEGIN_OBJECT, "an object");
    known.add(name);
    return Optional.ofNullable(members.get(name)).filter(member -> member.kind != JsonToken.NULL);
  }

  JsonNode get(String name) {
    return find(name).orElseThrow(() -> error(label + " has no " + Printable.quoted(name)));
  }

  /** The fields of an object that may have any. */
  Map<String, JsonNode> members() {
    require(JsonToken.BEGIN_OBJECT, "an object");
    return members;
  }

  /** Refuses any field that has not been looked for, since it might change the meaning. */
  void refuseOthers() {
    String name = Iterables.getFirst(Sets.difference(members.keySet(), known), null);
    if (name != null) {
      throw unknown(name, Spelling.nearest(name, known, MAX_TYPOS));
    }
  }

  /** The fields that have not been looked for, in JSON. One that looks like a typo is refused. */
  Map<String, String> others() {
    Map<String, String> others = new LinkedHashMap<>();
    for (String name : Sets.difference(members.keySet(), known)) {
      Optional<String> meant =
          Spelling.nearest(
              name, Sets.difference(known, members.keySet()), name.length() > 6 ? MAX_TYPOS : 1);
      if (meant.isPresent()) {
        throw unknown(name, meant);
      }
      others.put(name, requireNonNull(members.get(name)).json());
    }
    return others;
  }

  private InputException unknown(String name, Optional<String> meant) {
    String hint = meant.map(word -> "; did you mean \"" + word + "\"?").orElse("");
    JsonNode member = requireNonNull(members.get(name));
    return member.error(label + " takes no field " + Printable.quoted(name) + hint);
  }

  /** The value on one line. A number keeps its spelling. */
  private String json() {
    return switch (kind) {
      case BEGIN_OBJECT ->
          members.entrySet().stream()
              .map(member -> new JsonPrimitive(member.getKey()) + ": " + member.getValue().json())
              .collect(Collectors.joining(", ", "{", "}"));
      case BEGIN_ARRAY ->
          elements.stream().map(JsonNode::json).collect(Collectors.joining(", ", "[", "]"));
      case STRING -> new JsonPrimitive(scalar).toString();
      case NULL -> "null";
      default -> scalar;
    };
  }

  List<JsonNode> elements() {
    require(JsonToken.BEGIN_ARRAY, "a list");
    return elements;
  }

  /** A string that is not empty. */
  String word() {
    if (string().isEmpty()) {
      throw error(label + " must not be empty");
    }
    return scalar;
  }

  String string() {
    require(JsonToken.STRING, "a string");
    return scalar;
  }

  boolean isTrue() {
    require(JsonToken.BOOLEAN, "true or false");
    return Boolean.parseBoolean(scalar);
  }

  long count() {
    Long number = kind == JsonToken.NUMBER ? Longs.tryParse(scalar) : null;
    if (number == null || number < 0) {
      throw error(label + " should be a whole number, and not negative");
    }
    return number;
  }

  short smallNumber() {
    Integer number = kind == JsonToken.NUMBER ? Ints.tryParse(scalar) : null;
    if (number == null || number != number.shortValue()) {
      throw error(label + " should be a whole number from -32768 to 32767");
    }
    return number.shortValue();
  }

  private void require(JsonToken expected, String words) {
    if (kind != expected) {
      throw error(label + " should be " + words);
    }
  }

  InputException error(String problem) {
    return text.error(position, problem);
  }
}
