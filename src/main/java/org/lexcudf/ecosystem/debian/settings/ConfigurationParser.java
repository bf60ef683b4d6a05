package org.lexcudf.ecosystem.debian.settings;

import com.google.common.base.CharMatcher;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** Reads one file in the syntax of apt.conf(5). */
final class ConfigurationParser {
  private static final List<String> DIRECTIVES =
      List.of("#clear", "#include", "#x-apt-configure-index");

  private final String source;
  private final String text;
  private final Configuration target;
  private final Consumer<String> includer;
  private final Deque<String> scopes = new ArrayDeque<>();

  /** The words of the statement so far, without their quotes. */
  private final List<String> words = new ArrayList<>();

  private int at;

  /** The includer is given the path of each {@code #include}. */
  ConfigurationParser(String source, String text, Configuration target, Consumer<String> includer) {
    this.source = source;
    this.text = text;
    this.target = target;
    this.includer = includer;
  }

  void parse() {
    while (skipSpace()) {
      char next = text.charAt(at);
      if (endsStatement(next)) {
        finishStatement(next);
        at++;
      } else {
        words.add(word());
      }
    }
    if (!words.isEmpty()) {
      at = text.stripTrailing().length();
      throw error("a \";\" is missing at the end");
    }
  }

  private static boolean endsStatement(char c) {
    return c == ';' || c == '{' || c == '}';
  }

  /** Passes blanks and comments, and tells whether anything follows. */
  private boolean skipSpace() {
    while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || startsComment())) {
      if (text.startsWith("/*", at)) {
        skipPast("*/", at + 2);
      } else if (startsComment()) {
        skipPast("\n", at);
      } else {
        at++;
      }
    }
    return at < text.length();
  }

  private void skipPast(String end, int from) {
    int found = text.indexOf(end, from);
    at = found < 0 ? text.length() : found + end.length();
  }

  private boolean startsComment() {
    return text.startsWith("//", at)
        || text.startsWith("/*", at)
        || (text.charAt(at) == '#'
            && DIRECTIVES.stream().noneMatch(directive -> text.startsWith(directive, at)));
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    while (at < text.length()
        && !Character.isWhitespace(text.charAt(at))
        && !endsStatement(text.charAt(at))
        && !startsComment()) {
      if (text.charAt(at) == '"') {
        int end = text.indexOf('"', at + 1);
        if (end < 0) {
          throw error("this quote is not closed");
        }
        word.append(text, at + 1, end);
        at = end + 1;
      } else {
        word.append(text.charAt(at++));
      }
    }
    return word.toString();
  }

  private void finishStatement(char end) {
    String scope = scopes.isEmpty() ? "" : scopes.getLast() + "::";
    if (words.isEmpty() && end == '{') {
      throw error("this block has no name");
    } else if (words.stream().skip(2).anyMatch(word -> word.contains("::"))) {
      // apt joins quoted parts of a value, but a part that looks like a key is likely the next one.

      throw error("there is more than a name and a value here; is a \";\" missing before?");
    } else if (words.size() == 1 && end != '{') {
      target.set(scope, words.get(0));
    } else if (words.size() > 1) {
      assign(scope, words.get(0), String.join(" ", words.subList(1, words.size())));
    }
    if (end == '{') {
      scopes.addLast(scope + words.get(0));
    } else if (end == '}') {
      scopes.pollLast();
    }
    words.clear();
  }

  private void assign(String scope, String name, String value) {
    switch (name) {
      case "#clear" -> target.clear(value);
      case "#include" -> includer.accept(value);
      default -> target.set(scope + name, value);
    }
  }

  /** The line is not quoted, since these files hold the passwords of proxies. */
  private InputException error(String problem) {
    int line = 1 + CharMatcher.is('\n').countIn(text.substring(0, at));
    return new InputException(Printable.of(source) + ":" + line + ": " + problem);
  }
}
