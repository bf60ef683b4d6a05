package org.lexcudf.ecosystem.p2.metadata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Unpacked;

/** Recognises p2's files, and gets at their XML. Unlike {@link Metadata}, it needs no parser. */
public final class MetadataFiles {
  private static final List<String> JAR_ENTRIES = List.of("content.xml", "compositeContent.xml");
  private static final List<String> SITE_ENTRIES =
      List.of("content.xml", "compositeContent.xml", "content.jar", "content.xml.xz");

  private MetadataFiles() {}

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
  static Source entry(Source archive, List<String> names) {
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
        "this zip archive has no " + names.get(0) + "; it is damaged, or it is no p2 repository");
  }

  /** A jar is a zip archive around the XML, and a zipped site may have such a jar in turn. */
  static Source unzipped(Source file) {
    Source outer = file.isZip() ? entry(file, SITE_ENTRIES) : file;
    return outer.isZip() ? entry(outer, JAR_ENTRIES) : outer;
  }
}
