package org.lexcudf.cli.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.cli.arguments.Arguments;

/** Writes a result so that it appears whole or not at all. */
public final class Output {
  private static final int MAX_LINKS = 40;

  private Output() {}

  /** Refuses, before the work is done, a target that cannot or should not be written. */
  public static void check(String target, List<String> inputs) {
    if (target.equals(Arguments.STANDARD)) {
      return;
    }
    File file = InputFiles.file(target);
    if (file.isDirectory()) {
      throw failure(target, "it is a directory");
    } else if (!requireNonNull(InputFiles.file(file.getAbsolutePath()).getParentFile())
        .isDirectory()) {
      throw failure(target, "its directory does not exist");
    }
    try {
      if (file.isFile()) {
        refuseInput(target, file, inputs);
      }
    } catch (IOException | InvalidPathException e) {
      throw failure(target, e.getMessage());
    }
  }

  private static void refuseInput(String target, File file, List<String> inputs)
      throws IOException {
    for (String input : inputs) {
      File read = InputFiles.local(input);
      if (read.isFile() && Files.isSameFile(file.toPath(), read.toPath())) {
        throw failure(target, "it is an input");
      }
    }
    // Links, includes and composite repositories can lead anywhere, so the place does not matter.
    FileContent content = FileContent.of(file);
    if (content.isOnlyRead()) {
      throw failure(target, "it is " + content.description + ", which only serves as an input");
    }
    for (String input : inputs) {
      if (content != FileContent.LOCK
          && FoundFiles.include(InputFiles.local(input), file.toPath())) {
        throw failure(target, "it is part of the input " + input);
      }
    }
  }

  /** Whether the target is a stream, whose reader decides how long a write takes. */
  static boolean mayBlock(String target) {
    File file = new File(target);
    return target.equals(Arguments.STANDARD) || (file.exists() && !file.isFile());
  }

  public static void write(String target, String text, Terminal terminal) {
    if (target.equals(Arguments.STANDARD)) {
      terminal.print(text);
      return;
    }
    try {
      File file = resolve(new File(target).getAbsoluteFile());
      if (isDescriptor(file) || (file.exists() && !file.isFile())) {
        append(file, text.getBytes(UTF_8));
      } else {
        replace(file, text.getBytes(UTF_8));
      }
    } catch (IOException | InvalidPathException e) {
      Terminal.endIfClosedPipe(e);
      throw failure(
          target, e instanceof AccessDeniedException ? "permission denied" : e.getMessage());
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
    return InputFiles.file(path.toString());
  }

  /** Whether the path, like /dev/stdout, may stand for a file that the caller holds open. */
  private static boolean isDescriptor(File file) {
    return file.getPath().startsWith("/dev/fd/") || file.getPath().startsWith("/proc/");
  }

  private static void replace(File file, byte[] bytes) throws IOException {
    boolean exists = file.exists();
    if (exists && !(file.canWrite() && requireNonNull(file.getParentFile()).canWrite())) {
      // A rename is impossible here, or would override the file's mode.
      overwrite(file.toPath(), bytes);
      return;
    }
    File scratch =
        new File(file.getParentFile(), ".lexcudf-" + Long.toHexString(System.nanoTime()));
    if (!scratch.createNewFile()) {
      throw new IOException(scratch.getName() + " is in the way");
    }
    try {
      if (exists && !copyAttributes(file.toPath(), scratch.toPath())) {
        // The file belongs to someone else, who should stay its owner.
        overwrite(file.toPath(), bytes);
        return;
      }
      append(scratch, bytes);
      move(scratch.toPath(), file.toPath(), bytes);
    } finally {
      if (scratch.exists()) {
        Files.delete(scratch.toPath());
      }
    }
  }

  private static void move(Path scratch, Path target, byte[] bytes) throws IOException {
    try {
      Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      overwrite(target, bytes); // A file that is mounted into a container cannot be replaced.
    }
  }

  /** Returns false if the owner or the group may not be given. */
  private static boolean copyAttributes(Path from, Path to) throws IOException {
    Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    try {
      for (String id : List.of("unix:gid", "unix:uid")) {
        Files.setAttribute(to, id, Files.getAttribute(from, id));
      }
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }

  /** Writes in place, and puts the old content back if that fails. */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    byte[] old = Files.isReadable(file) ? Files.readAllBytes(file) : null;
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      try {
        Channels.newOutputStream(channel).write(bytes);
        channel.truncate(bytes.length);
      } catch (IOException e) {
        // An empty file would mean "remove everything", so text that no caller accepts is left
        // instead.
        byte[] restored = old != null ? old : "not an answer: the write failed\n".getBytes(UTF_8);
        Channels.newOutputStream(channel.truncate(restored.length).position(0)).write(restored);
        throw e;
      }
    }
  }

  private static void append(File file, byte[] bytes) throws IOException {
    try (OutputStream stream = new FileOutputStream(file, true)) {
      stream.write(bytes);
    }
  }

  private static InputException failure(String target, @Nullable String reason) {
    return new InputException(Printable.of("cannot write " + target + ": " + reason));
  }
}
