package org.lexcudf.cli.process;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.io.Closer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.arguments.Command;
import org.lexcudf.ecosystem.input.Addresses;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.text.Decoder;

/** The inputs named on the command line: files, directories, pipes, or "-" for stdin. */
public final class InputFiles implements AutoCloseable {

  private final Terminal terminal;
  private final Closer closer = Closer.create();

  /** It is made for the first input that is given as an address. */
  private final Supplier<Addresses> addresses =
      Suppliers.memoize(() -> closer.register(new Addresses()));

  public InputFiles(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Refuses a name that was not UTF-8, since Java has replaced its bytes and it would mean another
   * file. Refuses an empty one, as from a variable that was not set, since Java 25 takes that for
   * the working directory.
   */
  public static File file(String name) {
    if (name.isEmpty()) {
      throw new InputException("a file name is empty");
    } else if (name.indexOf('\uFFFD') >= 0) {
      throw new InputException(
          "the file name "
              + Printable.quoted(name)
              + " is not UTF-8; rename it, or redirect stdin or stdout");
    }
    return new File(name);
  }

  public List<Source> openAll(List<String> arguments) {
    return List.copyOf(Lists.transform(arguments, this::open));
  }

  public Source open(String argument) {
    if (argument.equals(Arguments.STANDARD)) {
      return new Source("stdin", terminal.in(), null);
    }
    File file = file(argument);
    if (file.isDirectory()) {
      return Source.ofDirectory(file.toPath());
    } else if (!file.exists() && isAddress(argument)) {
      return openAddress(argument);
    }
    if (argument.equals(Command.SOLVE.word) && !file.exists()) {
      throw new InputException(
          "there is no file or command \"solve\"\nA solve needs no word: "
              + Command.SOLVE.synopsis());
    }
    List<String> commands =
        file.exists() ? List.of() : Lists.transform(Command.subcommands(), each -> each.word);
    List<String> near =
        commands.isEmpty() ? commands : Spelling.near(argument, commands, argument.length() / 3);
    if (!near.isEmpty()) {
      throw new InputException(
          "there is no file or command %s\nDid you mean \"%s\"?"
              .formatted(Printable.quoted(argument), near.get(0)));
    }
    return new Source(argument, closer.register(Decoder.open(file)), file.toPath());
  }

  /** Whether an argument names a lock that can be read twice. */
  public static boolean isLock(String argument) {
    File file = file(argument);
    return file.isFile() && Source.withFile(file.toPath(), Source::isLock);
  }

  private static boolean isAddress(String argument) {
    return argument.matches("(?is)(file|jar|https?|ftp):.*");
  }

  private Source openAddress(String address) {
    Path path = addresses.get().resolve(address, Path.of("")).orElse(null);
    if (path == null) {
      throw new InputException(
          Printable.of(Addresses.withoutSecrets(address))
              + " is remote, and nothing is fetched; mirror it, and give the copy");
    }
    return Files.isDirectory(path)
        ? Source.ofDirectory(path)
        : new Source(Addresses.name(path), closer.register(Addresses.open(path)), path);
  }

  /** The file that an argument reads, for telling whether an output would overwrite it. */
  static File local(String argument) {
    if (argument.equals(Arguments.STANDARD)) {
      return new File("/dev/stdin");
    } else if (new File(argument).exists() || !isAddress(argument)) {
      return new File(argument);
    }
    try (Addresses own = new Addresses()) {
      return own.resolve(argument.replaceFirst("(?is)^jar:(.*?)(![^!]*)?$", "$1"), Path.of(""))
          .map(Path::toFile)
          .orElse(new File(argument));
    }
  }

  @Override
  public void close() {
    try {
      closer.close();
    } catch (IOException e) {
      throw new InputException("cannot close an input: " + e.getMessage());
    }
  }
}
