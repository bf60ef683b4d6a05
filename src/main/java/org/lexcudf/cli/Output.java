package org.lexcudf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;

/** Writes a result so that it appears whole or not at all. */
final class Output {
  private static final int MAX_LINKS = 40;

  private Output() {}

  /** Refuses, before the work is done, a target that cannot or should not be written. */
  static void check(String target, String input) {
    File file = new File(target);
    if (target.equals(Source.STANDARD)) {
      return;
    } else if (target.isEmpty() || file.isDirectory()) {
      throw failure(target, "it is a directory");
    } else if (!requireNonNull(file.getAbsoluteFile().getParentFile()).isDirectory()) {
      throw failure(target, "its directory does not exist");
    }
    try {
      if (file.isFile()
          && new File(input).isFile()
          && Files.isSameFile(file.toPath(), Path.of(input))) {
        throw failure(target, "it is the input");
      }
    } catch (IOException | InvalidPathException e) {
      throw failure(target, e.getMessage());
    }
  }

  static void write(String target, String text, Terminal terminal) {
    if (target.equals(Source.STANDARD)) {
      terminal.print(text);
      return;
    }
    try {
      File file = resolve(new File(target).getAbsoluteFile());
      if (isDescriptor(file) || (file.exists() && !file.isFile())) {
        write(file, text, true);
      } else {
        replace(file, text);
      }
    } catch (IOException | InvalidPathException e) {
      throw failure(target, e.getMessage());
    }
  }

  /** Follows links, so that they survive the rename. */
  private static File resolve(File start) throws IOException {
    Path path = start.toPath();
    for (int i = 0;
        i < MAX_LINKS && !isDescriptor(path.toFile()) && Files.isSymbolicLink(path);
        i++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path.toFile();
  }

  /** Such as /dev/stdout, which may stand for a file that the caller holds open. */
  private static boolean isDescriptor(File file) {
    return file.getPath().startsWith("/dev/fd/") || file.getPath().startsWith("/proc/");
  }

  private static void replace(File file, String text) throws IOException {
    boolean exists = file.exists();
    if (exists && !(file.canWrite() && requireNonNull(file.getParentFile()).canWrite())) {
      write(file, text, false); // no rename is possible, or none should override the file's mode
      return;
    }
    File scratch =
        new File(file.getParentFile(), ".lexcudf-" + Long.toHexString(System.nanoTime()));
    if (!scratch.createNewFile()) {
      throw new IOException(scratch.getName() + " is in the way");
    }
    try {
      if (exists) {
        Files.setPosixFilePermissions(
            scratch.toPath(), Files.getPosixFilePermissions(file.toPath()));
      }
      write(scratch, text, false);
      Files.move(scratch.toPath(), file.toPath(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException | Error e) {
      Files.deleteIfExists(scratch.toPath());
      throw e;
    }
  }

  private static void write(File file, String text, boolean append) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    try (OutputStream stream = new FileOutputStream(file, append)) {
      stream.write(bytes);
    }
  }

  private static InputException failure(String target, @Nullable String reason) {
    return new InputException(Printable.of("cannot write " + target + ": " + reason));
  }
}
