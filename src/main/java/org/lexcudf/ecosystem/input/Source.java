package org.lexcudf.ecosystem.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.lock.file.Lock;
import org.lexcudf.lock.file.LockReader;
import org.lexcudf.text.Decoder;

/** One input: a stream, or a directory. It is read once, and whoever made it closes the stream. */
public final class Source {
  private static final int MAX_LOOK = 16 << 20;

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

  public static Source ofText(String name, String text) {
    return new Source(name, new ByteArrayInputStream(text.getBytes(UTF_8)), null);
  }

  public static Source ofDirectory(Path directory) {
    Source source = new Source(Addresses.name(directory), InputStream.nullInputStream(), directory);
    source.head = "";
    source.directory = true;
    return source;
  }

  /** Opens a file that another input has led to, and closes it once it has been read. */
  public static <T> T withFile(Path file, Function<Source, T> reader) {
    try (InputStream stream = Addresses.open(file)) {
      return reader.apply(new Source(Addresses.name(file), stream, file));
    } catch (IOException e) {
      throw Decoder.atStart(Addresses.name(file), e);
    }
  }

  /** What messages call the input. */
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
      if (!isZip()) {
        stream = Decoder.decode(stream, name);
      }
      head = peek(Decoder.PEEK).head();
    }
    return head;
  }

  /** Its first stanza, up to a limit. From here on, the stream is unpacked and decoded. */
  public FirstStanza firstStanza() {
    String text = head();
    FirstStanza stanza = FirstStanza.of(text);
    int length = Decoder.PEEK;
    while (stanza.mayGoOn() && text.length() == length && length < MAX_LOOK) {
      length *= 4;
      text = peek(length).head();
      stanza = FirstStanza.of(text);
    }
    return stanza;
  }

  /** The start of the stream, which this leaves undecoded. */
  public String rawHead() {
    return peek(Decoder.PEEK).head();
  }

  /** Whether it is a zip archive, which only an ecosystem knows how to look into. */
  public boolean isZip() {
    return peek(Decoder.PEEK).isZip();
  }

  public boolean isLock() {
    return LockReader.recognises(head());
  }

  public Lock readLock() {
    return LockReader.read(text(), name);
  }

  private Decoder.Preview peek(int length) {
    Decoder.Preview preview = Decoder.preview(stream, name, length);
    stream = preview.stream();
    return preview;
  }

  public InputStream stream() {
    if (directory) {
      throw error("this is a directory, where a file is needed");
    }
    return stream;
  }

  /** All of its text, for a file that is small. */
  public String text() {
    head(); // This starts the decoding.
    try {
      return new String(stream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw Decoder.atStart(name, e);
    }
  }

  public InputException error(String problem) {
    return new InputException(Printable.of(name) + ": " + problem);
  }
}
