package org.lexcudf.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.text.Limits;

/** The lines of a batch's stdin. A bad line is passed whole, so the next one starts afresh. */
final class QuestionLines {
  private static final int MAX_BYTES = Limits.DEFAULT.lineBytes();

  private final InputStream in;
  private ByteArrayOutputStream line = new ByteArrayOutputStream();
  private long number;

  QuestionLines(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /** Waits for the next line, and returns false at the end of the input. */
  boolean next() {
    line = new ByteArrayOutputStream();
    number++;
    try {
      int next = in.read();
      while (next >= 0 && next != '\n') {
        if (line.size() <= MAX_BYTES) {
          line.write(next);
        }
        next = in.read();
      }
      return next >= 0 || line.size() > 0;
    } catch (IOException e) {
      throw new InputException("cannot read stdin: " + e.getMessage());
    }
  }

  /**
   * The arguments on the current line.
   *
   * @throws InputException if it is no JSON array of strings
   */
  List<String> words() {
    List<String> words = new ArrayList<>();
    try (JsonReader reader = new JsonReader(new StringReader(text()))) {
      reader.setStrictness(Strictness.STRICT);
      require(reader.peek() == JsonToken.BEGIN_ARRAY, "is no array");
      reader.beginArray();
      while (reader.hasNext()) {
        require(
            reader.peek() == JsonToken.STRING,
            "has no string as its argument " + (words.size() + 1));
        words.add(reader.nextString());
      }
      reader.endArray();
      require(reader.peek() == JsonToken.END_DOCUMENT, "goes on after the array");
    } catch (IOException e) {
      throw refusal("is not JSON");
    }
    return words;
  }

  private String text() {
    require(line.size() <= MAX_BYTES, "is longer than the limit of " + Limits.size(MAX_BYTES));
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(line.toByteArray())).toString();
      require(!text.isBlank(), "is empty");
      return text;
    } catch (CharacterCodingException e) {
      throw refusal("is not UTF-8");
    }
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw refusal(problem);
    }
  }

  private InputException refusal(String problem) {
    return new InputException(
        "line %s of stdin %s; a question looks like [\"plan\", \"--install\", \"gimp\"]"
            .formatted(number, problem));
  }
}
