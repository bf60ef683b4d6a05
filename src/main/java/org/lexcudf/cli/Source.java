package org.lexcudf.cli;

import com.google.common.collect.Lists;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.Spelling;
import org.lexcudf.text.Decoder;

/** An input named on the command line: a file, a pipe, or "-" for stdin. */
record Source(String name, InputStream stream, boolean owned) implements AutoCloseable {
  static final String STANDARD = "-";

  /** Java has replaced the bytes of a name that are not UTF-8, so it would mean another file. */
  static File file(String name) {
    if (name.indexOf('\uFFFD') >= 0) {
      throw new InputException(
          "the file name "
              + Printable.quoted(name)
              + " is not UTF-8; rename it, or redirect stdin or stdout");
    }
    return new File(name);
  }

  static Source open(String argument, Terminal terminal) {
    if (!argument.equals(STANDARD) && !file(argument).exists()) {
      Optional<String> command =
          Spelling.nearest(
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
    }
    return argument.equals(STANDARD)
        ? new Source("stdin", terminal.in(), false)
        : new Source(argument, Decoder.open(new File(argument)), true);
  }

  @Override
  public void close() {
    try {
      if (owned) {
        stream.close();
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + Printable.of(name) + ": " + e.getMessage());
    }
  }
}
