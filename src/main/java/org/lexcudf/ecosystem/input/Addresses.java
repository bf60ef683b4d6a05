package org.lexcudf.ecosystem.input;

import com.google.common.base.Ascii;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Unpacked;

/**
 * Turns "file:" and "jar:file:" addresses into paths. A zip archive that it looks into stays open
 * until it is closed.
 */
public final class Addresses implements Closeable {
  private static final String JAR = "jar:";

  private final Map<Path, FileSystem> archives = new HashMap<>();

  /**
   * The file or directory that an address means, or nothing if it is on another machine.
   *
   * @param directory where a relative address starts from
   * @throws InputException if it is malformed, or its archive cannot be opened
   */
  public Optional<Path> resolve(String address, Path directory) {
    if (!Ascii.toLowerCase(address).startsWith(JAR)) {
      return file(address, directory);
    }
    int mark = address.lastIndexOf('!');
    String outside = address.substring(JAR.length(), mark < 0 ? address.length() : mark);
    String inside = mark < 0 ? "" : address.substring(mark + 1).replaceFirst("^/+", "");
    return file(outside, directory).flatMap(archive -> file("/" + inside, rootOf(archive)));
  }

  private static Optional<Path> file(String address, Path directory) {
    try {
      URI uri = new URI(address.replace(" ", "%20"));
      boolean isLocal =
          (uri.getScheme() == null || Ascii.equalsIgnoreCase(uri.getScheme(), "file"))
              && (uri.getAuthority() == null || uri.getAuthority().equals("localhost"));
      if (!isLocal) {
        return Optional.empty();
      }
      String path = uri.isOpaque() ? uri.getSchemeSpecificPart() : uri.getPath();
      return Optional.of(
          uri.getScheme() != null && path.startsWith("/")
              ? Path.of(path)
              : directory.resolve(path));
    } catch (URISyntaxException | InvalidPathException e) {
      throw new InputException(
          Printable.quoted(withoutSecrets(address)) + " is no address of a file");
    }
  }

  /** The top directory of a zip archive. */
  public Path rootOf(Path archive) {
    try {
      Path real = archive.toRealPath();
      FileSystem opened = archives.get(real);
      if (opened == null) {
        opened = FileSystems.newFileSystem(archive);
        archives.put(real, opened);
      }
      return opened.getPath("/");
    } catch (IOException | ProviderNotFoundException e) {
      String fault =
          Files.exists(archive)
              ? "this is no zip archive, or it is damaged"
              : "there is no such file";
      throw new InputException(name(archive) + ": " + fault);
    }
  }

  /** An address that may be shown: without user, password and query, which may be a token. */
  public static String withoutSecrets(String address) {
    return address
        .replaceFirst("(?s)//(?:[^/:]*:.*|[^/]*)@", "//")
        .replaceFirst("(?s)\\?.*", "?...");
  }

  /** What messages call a path, which may be inside an archive. */
  public static String name(Path path) {
    return Printable.of(isInArchive(path) ? path.getFileSystem() + "!" + path : path.toString());
  }

  public static boolean isInArchive(Path path) {
    return !path.getFileSystem().equals(FileSystems.getDefault());
  }

  /** Opens a file, which may be inside an archive. */
  public static InputStream open(Path file) {
    if (!isInArchive(file)) {
      return Decoder.open(file.toFile());
    }
    try {
      long packed = Files.getAttribute(file, "zip:compressedSize") instanceof Long size ? size : 0;
      return new Unpacked(Files.newInputStream(file), () -> packed);
    } catch (IOException e) {
      String fault = e instanceof NoSuchFileException ? ": there is no such entry" : "";
      throw new InputException("cannot read " + name(file) + fault).causedBy(e);
    }
  }

  @Override
  public void close() {
    try {
      for (FileSystem archive : archives.values()) {
        archive.close();
      }
    } catch (IOException e) {
      throw new InputException("cannot close an archive: " + e.getMessage());
    }
  }
}
