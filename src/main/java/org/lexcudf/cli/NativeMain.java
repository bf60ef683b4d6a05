package org.lexcudf.cli;

import java.util.Arrays;
import org.lexcudf.cli.process.NativeSignals;

/** The entry point of the native executable, which {@code src/main/c/start.c} leads to. */
public final class NativeMain {
  private NativeMain() {}

  /** Each word has a character in front, so that the runtime took none for an option of its own. */
  public static void main(String[] guardedWords) {
    String[] words = new String[guardedWords.length];
    Arrays.setAll(words, index -> guardedWords[index].substring(1));
    Main.runAsProcess(words, new NativeSignals());
  }
}
