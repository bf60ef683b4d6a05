package org.lexcudf.ecosystem.p2.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.base.Ascii;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** Walks an XML document element by element. It reads no DTD and expands no declared entity. */
final class XmlCursor {
  private static final int MAX_DEPTH = 100;

  private final String source;
  private final XMLStreamReader reader;

  XmlCursor(String source, String head, InputStream text) throws XMLStreamException {
    this.source = source;
    String declaration = Ascii.toUpperCase(head.substring(0, head.indexOf('>') + 1));
    // Aalto is much quicker than the JDK's parser, but knows only XML 1.0.
    XMLInputFactory factory =
        declaration.matches("(?s)\\s*<\\?XML\\s+VERSION\\s*=\\s*.1\\.1.*")
            ? jdkFactory()
            : new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Wider encodings have become UTF-8 by now, whatever the declaration says.
    reader =
        declaration.contains("UTF-16") || declaration.contains("UTF-32")
            ? factory.createXMLStreamReader(new InputStreamReader(text, UTF_8))
            : factory.createXMLStreamReader(text);
  }

  /** From Java 24 on, the JDK's own limits refuse a large repository. Ours are enough. */
  private static XMLInputFactory jdkFactory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    for (String limit :
        List.of(
            "elementAttributeLimit",
            "maxElementDepth",
            "maxGeneralEntitySizeLimit",
            "totalEntitySizeLimit")) {
      factory.setProperty("jdk.xml." + limit, 0);
    }
    return factory;
  }

  /** Enters the next child of the element, or else leaves the element. */
  boolean nextChild() throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Enters the next child of a name, passing over others. */
  boolean nextChild(String name) throws XMLStreamException {
    while (nextChild()) {
      if (name().equals(name)) {
        return true;
      }
      leave();
    }
    return false;
  }

  /** Passes over the rest of the element. */
  void leave() throws XMLStreamException {
    for (int depth = 1; depth > 0; depth += nextChild() ? 1 : -1) {
      if (depth > MAX_DEPTH) {
        throw new IllegalArgumentException("elements are nested more than " + MAX_DEPTH + " deep");
      }
    }
  }

  String name() {
    return reader.getLocalName();
  }

  /** The text of the element, which it leaves. */
  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  @Nullable String find(String attribute) {
    return reader.getAttributeValue(null, attribute);
  }

  String get(String attribute, String absent) {
    return requireNonNullElse(find(attribute), absent);
  }

  String get(String attribute) {
    String value = find(attribute);
    if (value == null) {
      throw error("<" + Printable.of(name()) + "> lacks the attribute \"" + attribute + "\"");
    }
    return value;
  }

  /** The file and the line that the cursor is at. */
  String place() {
    return place(source, reader.getLocation());
  }

  InputException error(String problem) {
    return new InputException(place() + ": " + problem);
  }

  static InputException malformed(String source, XMLStreamException failure) {
    // The JDK's parser puts the place first, and the cause after "Message:".
    String message =
        String.valueOf(failure.getMessage())
            .replaceFirst("(?s)^ParseError.*?Message: ", "")
            .lines()
            .findFirst()
            .orElse("");
    return new InputException(
        place(source, failure.getLocation()) + ": malformed XML: " + Printable.of(message));
  }

  /** The parsers count lines in an int, which an input of the greatest size can just overflow. */
  private static String place(String source, @Nullable Location location) {
    if (location == null || location.getLineNumber() == -1) {
      return Printable.of(source);
    }
    return Printable.of(source) + ":" + Integer.toUnsignedLong(location.getLineNumber());
  }
}
