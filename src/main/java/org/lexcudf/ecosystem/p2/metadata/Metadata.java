package org.lexcudf.ecosystem.p2.metadata;

import static java.util.Objects.requireNonNull;

import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.ReadAhead;

/** What one file says: a repository's units, a composite's children, or a profile. */
public final class Metadata {
  private static final String ROOT_RULE = "org.eclipse.equinox.p2.internal.inclusion.rules";

  private final List<Unit> units = new ArrayList<>();
  final List<String> children = new ArrayList<>();

  /** The addresses of the other repositories that its units may need. */
  final List<String> references = new ArrayList<>();

  final List<String> warnings;
  private final Map<String, String> properties = new HashMap<>();

  private final Map<Unit.Key, Boolean> roots = new HashMap<>();

  private final boolean isProfile;

  private Metadata(XmlCursor xml) throws XMLStreamException {
    if (!xml.nextChild() || !List.of("repository", "profile").contains(xml.name())) {
      throw xml.error("this XML is neither a p2 <repository> nor a <profile>");
    }
    isProfile = xml.name().equals("profile");
    UnitParser parser = new UnitParser(xml);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "properties" -> readProperties(xml, properties);
        case "units" -> {
          while (xml.nextChild("unit")) {
            units.add(parser.unit());
          }
        }
        case "children" -> {
          while (xml.nextChild("child")) {
            children.add(xml.get("location"));
            xml.leave();
          }
        }
        case "references" -> readReferences(xml);
        case "iusProperties" -> readRoots(xml, parser);
        case "artifacts" ->
            throw xml.error("this lists artifacts; the metadata is in content.xml beside it");
        default -> xml.leave();
      }
    }
    xml.nextChild(); // Reading to the end checks an archive's sum, and that nothing follows.
    warnings = parser.warnings();
  }

  /** A reference of type 0 is to metadata, and the lowest bit of its options enables it. */
  private void readReferences(XmlCursor xml) throws XMLStreamException {
    while (xml.nextChild("repository")) {
      String address = xml.get("uri", xml.get("url", ""));
      if (!address.isEmpty()
          && xml.get("type", "0").equals("0")
          && xml.get("options", "1").matches(".*[13579]")) {
        references.add(address);
      }
      xml.leave();
    }
  }

  boolean isAtomic() {
    return Boolean.parseBoolean(properties.get("p2.atomic.composite.loading"));
  }

  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  public Map<String, String> properties() {
    return Collections.unmodifiableMap(properties);
  }

  /** A profile's roots, each with whether it is strict. */
  public Map<Unit.Key, Boolean> roots() {
    return Collections.unmodifiableMap(roots);
  }

  public boolean isProfile() {
    return isProfile;
  }

  static Metadata read(Source file, Threads threads) {
    Source source = MetadataFiles.unzipped(file);
    if (!MetadataFiles.isXml(source)) {
      throw source.error(
          MetadataFiles.hasTellingName(file)
              ? "this is neither XML nor an archive of it; it may be damaged, so copy or download it again"
              : "this is no p2 repository or profile");
    }
    return parse(source, threads, Metadata::new);
  }

  /** Reads a document from its start. */
  interface Parser<T> {
    T parse(XmlCursor xml) throws XMLStreamException;
  }

  /** Turns every fault of the text into an error with its place. */
  static <T> T parse(Source source, Threads threads, Parser<T> parser) {
    String head = source.head();
    try (ReadAhead text = new ReadAhead(new XmlLimits(source.stream()), threads)) {
      XmlCursor xml = new XmlCursor(source.name(), head, text);
      try {
        return parser.parse(xml);
      } catch (IllegalArgumentException e) {
        throw unsupported(xml.error(String.valueOf(e.getMessage())), e);
      }
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException failure
              && !(failure instanceof CharConversionException)
          ? source.error(Decoder.describe(failure)).causedBy(failure)
          : XmlCursor.malformed(source.name(), e);
    } catch (IllegalArgumentException e) {
      throw unsupported(source.error(String.valueOf(e.getMessage())), e);
    } catch (com.fasterxml.aalto.UncheckedStreamException e) {
      throw XmlCursor.malformed(source.name(), (XMLStreamException) requireNonNull(e.getCause()));
    }
  }

  static InputException unsupported(InputException error, IllegalArgumentException cause) {
    error.initCause(cause);
    return error;
  }

  /**
   * Whether p2 may be able to read what this error is about, since it is no damage but a form or a
   * size beyond lexcudf.
   */
  static boolean isUnsupported(InputException error) {
    return error.getCause() instanceof IllegalArgumentException
        || error.problem().contains(" the limit ");
  }

  static void readProperties(XmlCursor xml, Map<String, String> into) throws XMLStreamException {
    while (xml.nextChild("property")) {
      into.put(xml.get("name"), xml.get("value", ""));
      xml.leave();
    }
  }

  private void readRoots(XmlCursor xml, UnitParser parser) throws XMLStreamException {
    while (xml.nextChild("iuProperties")) {
      Unit.Key unit = new Unit.Key(xml.get("id"), parser.version());
      Map<String, String> marks = new HashMap<>();
      while (xml.nextChild("properties")) {
        readProperties(xml, marks);
      }
      if (marks.containsKey(ROOT_RULE)) {
        roots.put(unit, !"OPTIONAL".equals(marks.get(ROOT_RULE)));
      }
    }
  }
}
