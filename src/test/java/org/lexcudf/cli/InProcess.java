package org.lexcudf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.lexcudf.testing.Ran;

/** Runs the command line inside the test's JVM. */
public final class InProcess {
  private InProcess() {}

  public static Ran run(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status =
        Main.run(words, new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
