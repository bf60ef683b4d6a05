package org.lexcudf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.lexcudf.cli.process.Terminal;
import org.lexcudf.testing.Built;
import org.lexcudf.testing.Ran;

/** Runs the command line inside the test's JVM or, if that is under test, the native executable. */
public final class Cli {
  private Cli() {}

  public static Ran run(String input, Object... arguments) {
    return Built.IS_NATIVE
        ? Ran.of(Ran.builder(Lists.asList(Built.EXECUTABLE, arguments).toArray()), input)
        : inProcess(input, arguments);
  }

  public static Ran inProcess(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status =
        Main.run(words, new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
