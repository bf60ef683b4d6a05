package org.lexcudf.ecosystem;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.text.Decoder;

/** One input: a stream, or a directory. It is read once, and whoever made it closes the stream. */
public final class Source {
  private final String name;
  private final @Nullable Path path;
  private InputStream stream;
  private @Nullable String head;
  private boolean directory;

  /** The path, if there is one, is where other files are sought from. */
  public Source(String name, InputStream stream, @Nullable Path path) {
    this.name = name;
    this.stream = stream;
    this.path = path;
  }

  public static Source ofDirectory(Path directory) {
    Source source = new Source(directory.toString(), InputStream.nullInputStream(), directory);
    source.head = "";
    source.directory = true;
    return source;
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public boolean isDirectory() {
    return directory;
  }

  /** The start of its text. From here on, the stream is unpacked and decoded. */
  public String head() {
    if (head == null) {
      Decoder.Preview preview = Decoder.preview(stream, name);
      stream = preview.stream();
      head = preview.head();
    }
    return head;
  }

  public InputStream stream() {
    if (directory) {
      throw error("this is a directory, but no p2 repository");
    }
    return stream;
  }

  public InputException error(String problem) {
    return new InputException(Printable.of(name) + ": " + problem);
  }
}
