package org.lexcudf.ecosystem.p2.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.ReadAhead;
import org.lexcudf.text.Unpacked;

/** What one file says: a repository's units, a composite's children, or a profile. */
public final class Metadata {
  private static final String ROOT_RULE = "org.eclipse.equinox.p2.internal.inclusion.rules";

  private static final List<String> JAR_ENTRIES = List.of("content.xml", "compositeContent.xml");
  private static final List<String> SITE_ENTRIES =
      List.of("content.xml", "compositeContent.xml", "content.jar", "content.xml.xz");

  private final List<Unit> units = new ArrayList<>();
  private final List<String> children = new ArrayList<>();
  private final List<String> references = new ArrayList<>();
  private final List<String> warnings;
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

  /** The addresses of the other repositories that its units may need. */
  List<String> references() {
    return references;
  }

  List<String> warnings() {
    return warnings;
  }

  boolean isAtomic() {
    return Boolean.parseBoolean(properties.get("p2.atomic.composite.loading"));
  }

  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  List<String> children() {
    return children;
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

  public static boolean isXml(Source source) {
    return source.head().stripLeading().startsWith("<");
  }

  /** Whether the file has a name that only p2 gives, whatever has become of its content. */
  public static boolean hasTellingName(Source source) {
    return source
        .name()
        .matches("(?s).*(\\.jar|\\bcontent\\.xml(\\.xz)?|\\bcompositeContent\\.xml)");
  }

  /** The first entry of a zip archive that has one of the names, read as a stream. */
  private static Source entry(Source archive, List<String> names) {
    try {
      CountingInputStream packed = new CountingInputStream(archive.stream());
      ZipInputStream zip = new ZipInputStream(new BufferedInputStream(packed), ISO_8859_1);
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        InputStream content = new Unpacked(zip, packed::getCount);
        if (names.contains(entry.getName())) {
          return new Source(archive.name(), content, null);
        }
        ByteStreams.exhaust(content);
      }
    } catch (IOException e) {
      throw Decoder.atStart(archive.name(), e);
    }
    throw archive.error(
        "this zip archive has no content.xml; it is damaged, or it is no p2 repository");
  }

  /** A jar is a zip archive around the XML, and a zipped site may have such a jar in turn. */
  private static Source unzipped(Source file) {
    Source outer = file.isZip() ? entry(file, SITE_ENTRIES) : file;
    return outer.isZip() ? entry(outer, JAR_ENTRIES) : outer;
  }

  static Metadata read(Source file, Threads threads) {
    Source source = unzipped(file);
    if (!isXml(source)) {
      throw source.error(
          hasTellingName(file)
              ? "this is neither XML nor an archive of it; it may be damaged, so copy or download it again"
              : "this is no p2 repository or profile");
    }
    try (ReadAhead text = new ReadAhead(new XmlLimits(source.stream()), threads)) {
      XmlCursor xml = new XmlCursor(source.name(), source.head(), text);
      try {
        return new Metadata(xml);
      } catch (IllegalArgumentException e) {
        throw xml.error(String.valueOf(e.getMessage()));
      }
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException failure
              && !(failure instanceof CharConversionException)
          ? source.error(Decoder.describe(failure)).causedBy(failure)
          : XmlCursor.malformed(source.name(), e);
    } catch (IllegalArgumentException e) {
      throw source.error(String.valueOf(e.getMessage()));
    } catch (com.fasterxml.aalto.UncheckedStreamException e) {
      throw XmlCursor.malformed(source.name(), (XMLStreamException) requireNonNull(e.getCause()));
    }
  }

  private static void readProperties(XmlCursor xml, Map<String, String> into)
      throws XMLStreamException {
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
