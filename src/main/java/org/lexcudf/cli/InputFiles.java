package org.lexcudf.cli;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.text.Decoder;

/** The inputs named on the command line: files, directories, pipes, or "-" for stdin. */
final class InputFiles implements AutoCloseable {
  static final String STANDARD = "-";

  private final Terminal terminal;
  private final List<InputStream> opened = new ArrayList<>();

  InputFiles(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Refuses a name that was not UTF-8, since Java has replaced its bytes and it would mean another
   * file.
   */
  static File file(String name) {
    if (name.indexOf('\uFFFD') >= 0) {
      throw new InputException(
          "the file name "
              + Printable.quoted(name)
              + " is not UTF-8; rename it, or redirect stdin or stdout");
    }
    return new File(name);
  }

  Source open(String argument) {
    if (argument.equals(STANDARD)) {
      return new Source("stdin", terminal.in(), null);
    }
    File file = file(argument);
    if (file.isDirectory()) {
      return Source.ofDirectory(file.toPath());
    }
    Optional<String> command =
        file.exists()
            ? Optional.empty()
            : Spelling.nearest(
                argument,
                Lists.transform(Command.subcommands(), each -> each.word),
                argument.length() / 3);
    if (command.isPresent()) {
      throw new InputException(
          "there is no file or command "
              + Printable.quoted(argument)
              + "\nDid you mean \""
              + command.get()
              + "\"?");
    }
    opened.add(Decoder.open(file));
    return new Source(argument, opened.get(opened.size() - 1), file.toPath());
  }

  @Override
  public void close() {
    try {
      for (InputStream stream : opened) {
        stream.close();
      }
    } catch (IOException e) {
      throw new InputException("cannot close an input: " + e.getMessage());
    }
  }
}
