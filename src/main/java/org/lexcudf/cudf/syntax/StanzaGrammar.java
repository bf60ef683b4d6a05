package org.lexcudf.cudf.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.grammar.CudfDocumentLexer;
import org.lexcudf.grammar.CudfDocumentParser;
import org.lexcudf.grammar.StrictParse;
import org.lexcudf.text.stanza.Lines;

/** Splits one stanza into fields by {@code grammar/CudfDocument.g4}. */
public final class StanzaGrammar extends StrictParse {
  private final String source;
  private final long firstLine;
  private final Leniency leniency;

  private StanzaGrammar(String source, long firstLine, Leniency leniency) {
    this.source = source;
    this.firstLine = firstLine;
    this.leniency = leniency;
  }

  /** Reads the stanza that starts at an offset of the text and at a line of the source. */
  public static List<Field> parse(
      byte[] text, int from, String source, long line, Leniency leniency) {
    StringBuilder stanza = new StringBuilder();
    for (int at = from; !Lines.isBlank(text, at); at = Lines.end(text, at) + 1) {
      stanza.append(Lines.decode(text, at, Lines.end(text, at))).append('\n');
    }
    return new StanzaGrammar(source, line, leniency).parse(stanza.toString());
  }

  private List<Field> parse(String stanza) {
    CudfDocumentParser parser =
        watched(
            new CudfDocumentParser(tokens(new CudfDocumentLexer(CharStreams.fromString(stanza)))));
    List<Field> fields = new ArrayList<>();
    for (CudfDocumentParser.FieldContext context : parser.document().stanza(0).field()) {
      Token head = context.FIELD().getSymbol();
      Field field = new Field(source, lineOf(head), content(head));
      if (!field.value().startsWith(" ")) {
        leniency.allow(field.place(0), "a space must follow the colon");
      }
      for (TerminalNode node : context.CONTINUATION()) {
        Token continuation = node.getSymbol();
        if (continuation.getText().startsWith("\t")) {
          leniency.allow(placeOf(continuation), "a continuation line must start with a space");
        }
        field.append(lineOf(continuation), content(continuation), 1);
      }
      fields.add(field);
    }
    return fields;
  }

  private String content(Token token) {
    String text = token.getText();
    boolean returns = text.endsWith("\r\n") && !leniency.isStrict();
    return text.substring(0, text.length() - (returns ? 2 : 1));
  }

  private long lineOf(Token token) {
    return firstLine + token.getLine() - 1;
  }

  private Place placeOf(Token token) {
    return new Place(source, lineOf(token), 1, content(token));
  }

  @Override
  protected InputException refusal(Token token) {
    if (token.getType() == CudfDocumentLexer.CONTINUATION) {
      return new InputException(
          placeOf(token),
          "an indented line continues a field, but none stands above it",
          "Remove the indentation, or the blank line above.");
    }
    return new InputException(
        placeOf(token),
        "expected a field, such as \"package: name\"",
        token.getText().contains("\u001b")
            ? "The line holds a terminal's colour codes; save the document without them."
            : "A comment starts with \"#\", and a continuation line with a space.");
  }
}
