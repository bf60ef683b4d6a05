package org.lexcudf.ecosystem.p2.metadata;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.text.Decoder;

/** Finds and reads the files behind a location: a file, a directory, or a composite of more. */
public final class Locations {
  private static final String INDEX_ORDER = "metadata.repository.factory.order";
  private static final List<String> USUAL_ORDER =
      List.of("content.xml.xz", "content.xml", "compositeContent.xml");

  private final Threads threads;
  private final List<Metadata> files = new ArrayList<>();

  private final List<String> warnings = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();

  public Locations(Source source, Threads threads) {
    this.threads = threads;
    if (source.isDirectory()) {
      add(source.path().orElseThrow());
    } else {
      add(source);
    }
  }

  /** What the files say, the location's own first. */
  public List<Metadata> files() {
    return Collections.unmodifiableList(files);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  private void add(Path location) {
    try {
      Path file = Files.isDirectory(location) ? fileIn(location) : location;
      try (InputStream stream = Decoder.open(file.toFile())) {
        if (visited.add(file.toRealPath())) {
          add(new Source(file.toString(), stream, file));
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + Printable.of(location + ": " + e.getMessage()))
          .causedBy(e);
    }
  }

  private void add(Source source) {
    Metadata metadata = Metadata.read(source, threads);
    files.add(metadata);
    for (String child : metadata.children()) {
      Path location = locate(child, source);
      try {
        add(location);
      } catch (InputException e) {
        if (e.getCause() instanceof URISyntaxException
            || Boolean.parseBoolean(metadata.properties().get("p2.atomic.composite.loading"))) {
          throw e;
        }
        warnings.add(
            "the child "
                + Printable.quoted(child)
                + " of "
                + Printable.of(source.name())
                + " is left out: "
                + e.getMessage());
      }
    }
  }

  /** A child that is not local has a URISyntaxException as its cause, and is never skipped. */
  private static Path locate(String child, Source composite) {
    Path base = composite.path().orElse(Path.of("stdin"));
    try {
      URI uri = new URI(child.replace(" ", "%20"));
      if ((uri.getScheme() != null && !Ascii.equalsIgnoreCase(uri.getScheme(), "file"))
          || uri.getAuthority() != null) {
        throw new URISyntaxException(
            child, "is remote, and nothing is fetched; mirror it, and give the copy with --repo");
      }
      return base.resolveSibling(uri.isOpaque() ? uri.getSchemeSpecificPart() : uri.getPath());
    } catch (URISyntaxException | InvalidPathException e) {
      InputException refusal =
          composite.error(
              "the child "
                  + Printable.quoted(child)
                  + " "
                  + (e instanceof URISyntaxException syntax && syntax.getIndex() < 0
                      ? syntax.getReason()
                      : "is no location"));
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Path fileIn(Path directory) throws IOException {
    for (String name : order(directory)) {
      for (String spelling : List.of(name.replaceFirst("\\.xml$", ".jar"), name)) {
        if (Files.isRegularFile(directory.resolve(spelling))) {
          return directory.resolve(spelling);
        }
      }
    }
    // A profile's directory has a file for each state, named by its time.
    try (Stream<Path> entries = Files.list(directory)) {
      return entries
          .filter(entry -> entry.getFileName().toString().matches("[0-9]{1,18}\\.profile(\\.gz)?"))
          .max(
              Comparator.comparingLong(
                  entry ->
                      Long.parseLong(entry.getFileName().toString().replaceFirst("\\..*", ""))))
          .orElseThrow(
              () ->
                  new InputException(
                      Printable.of(directory.toString())
                          + ": this is a directory, but has no p2 metadata, such as content.xml or content.jar"));
    }
  }

  /** An index that ends with "!" allows no other names. */
  private static List<String> order(Path directory) throws IOException {
    Properties index = new Properties();
    if (Files.isRegularFile(directory.resolve("p2.index"))) {
      try (InputStream stream = Files.newInputStream(directory.resolve("p2.index"))) {
        index.load(stream);
      } catch (IllegalArgumentException e) {
        throw new IOException("p2.index is malformed", e);
      }
    }
    return Stream.concat(
            Splitter.on(',')
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(index.getProperty(INDEX_ORDER, "")),
            USUAL_ORDER.stream())
        .takeWhile(name -> !name.equals("!"))
        .filter(USUAL_ORDER::contains)
        .toList();
  }
}
