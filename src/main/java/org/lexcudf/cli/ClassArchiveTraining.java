package org.lexcudf.cli;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lexcudf.cli.arguments.Arguments;
import org.lexcudf.cli.process.Exit;
import org.lexcudf.cli.process.JavaSignals;
import org.lexcudf.cli.process.Session;
import org.lexcudf.cli.process.Terminal;
import org.lexcudf.cli.process.Watchdog;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Runs each command once on a small problem, so that {@code libexec/archive} learns which classes
 * real runs load. In {@code rehearsal.txt} the calls come first, with "@" for the directory, and
 * then each file under its name.
 */
public final class ClassArchiveTraining {
  private static final String PADDING =
      "# makes the input long enough for a second thread\n\n".repeat(4000);

  private ClassArchiveTraining() {}

  /** Takes a directory for its files. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path directory = Path.of(arguments[0]);
    loadOwnClasses();
    Terminal standard = Terminal.standard();
    new Watchdog(new Session(standard, Arguments.parse(new String[0])))
        .watch(new JavaSignals(), Duration.ofHours(1));
    URL rehearsal = Resources.getResource(ClassArchiveTraining.class, "rehearsal.txt");
    List<String> parts = Splitter.on("== ").splitToList(Resources.toString(rehearsal, UTF_8));
    for (String part : parts.subList(1, parts.size())) {
      String[] nameAndText = part.split("\n", 2);
      write(
          directory.resolve(nameAndText[0]),
          nameAndText[1] + (nameAndText[0].equals("in") ? PADDING : ""));
    }
    for (String call : parts.get(0).lines().toList()) {
      String[] words =
          Splitter.on(' ')
              .splitToStream(call)
              .map(word -> word.replace("@", directory + "/"))
              .toArray(String[]::new);
      try (InputStream scenario = Files.newInputStream(directory.resolve("scenario"))) {
        checkState(
            Main.run(words, new Terminal(scenario, standard.out(), standard.err())) <= Exit.NO,
            "this rehearsal fails: %s",
            call);
      }
    }
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    OutputStream plain = Files.newOutputStream(file);
    try (OutputStream stream =
        file.toString().endsWith(".xz") ? new XZOutputStream(plain, new LZMA2Options(0)) : plain) {
      stream.write(text.getBytes(UTF_8));
    }
  }

  /** One class missing from the archive would make a run open the jar, which is the costly part. */
  private static void loadOwnClasses() throws IOException, ClassNotFoundException {
    try (ZipFile jar =
        new ZipFile(System.getProperty("java.class.path").split(File.pathSeparator, 2)[0])) {
      for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
        // Only the builder of the native image has what that one class extends.
        if (entry.startsWith("org/")
            && entry.endsWith(".class")
            && !entry.contains("NativeReflection")) {
          String name = entry.replace(".class", "").replace('/', '.');
          Class.forName(name, false, ClassArchiveTraining.class.getClassLoader());
        }
      }
    }
  }
}
