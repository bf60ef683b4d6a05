package org.lexcudf.ecosystem.detect;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.cudf.ReadOptions;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.FirstStanza;
import org.lexcudf.ecosystem.Inputs;
import org.lexcudf.ecosystem.ListOptions;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.ecosystem.cudf.CudfFormat;
import org.lexcudf.ecosystem.debian.DebianReader;
import org.lexcudf.ecosystem.dose.DoseDialect;
import org.lexcudf.ecosystem.opam.EsyDialect;
import org.lexcudf.ecosystem.opam.OpamDialect;
import org.lexcudf.ecosystem.p2.P2Reader;
import org.lexcudf.lock.LockMatch;

/** The list of ecosystems, and the choice among them when a document is opened. */
public final class Ecosystems {
  /** CUDF is what a file is taken for if no reader recognises it. */
  public static final CudfFormat CUDF =
      new CudfFormat(List.of(new OpamDialect(), new DoseDialect(), new EsyDialect()));

  private static final List<EcosystemReader> READERS = List.of(new DebianReader(), new P2Reader());

  private Ecosystems() {}

  /** Reads any format, or just CUDF if the options are strict. */
  public static Document read(Inputs inputs, ReadOptions options) {
    EcosystemReader reader = readerOf(inputs.first(), options);
    if (reader == null) {
      return readCudf(inputs, options);
    }
    refuseSettings(inputs, reader.takesEnvironment(), reader.takesPlatform());
    return reader.read(inputs.withLockRead(), options.threads());
  }

  /** The same for many questions, which may differ in the lists that they need. */
  public static LoadedFiles load(Inputs inputs, ReadOptions options) {
    EcosystemReader reader = readerOf(inputs.first(), options);
    if (reader == null) {
      Document document = readCudf(inputs, options);
      return withoutPlatform(lists -> document, inputs.first());
    }
    refuseSettings(inputs, reader.takesEnvironment(), reader.takesPlatform());
    LoadedFiles files = reader.load(inputs.withLockRead(), options.threads());
    return reader.takesPlatform() ? files : withoutPlatform(files, inputs.first());
  }

  private static LoadedFiles withoutPlatform(LoadedFiles files, Source first) {
    return lists -> {
      refusePlatform(first, lists);
      return files.document(lists);
    };
  }

  /** The reader for a document's first file, or null if that is taken for CUDF. */
  private static @Nullable EcosystemReader readerOf(Source first, ReadOptions options) {
    if (options.strict()) {
      return null;
    }
    // A directory goes to p2 first. Its test is quick, while Debian's searches the tree, and would
    // claim a p2 site that has a package list below it.
    for (EcosystemReader reader : first.isDirectory() ? Lists.reverse(READERS) : READERS) {
      if (reader.recognises(first)) {
        return reader;
      }
    }
    if (first.isDirectory()) {
      throw first.error(
          "this directory has no p2 metadata, such as content.xml or content.jar, and no Packages or Sources file");
    }
    return null;
  }

  public static Document readCudf(Inputs given, ReadOptions options) {
    refuseSettings(given, /* takesEnvironment= */ false, /* takesPlatform= */ false);
    Inputs inputs = given.withLockRead();
    for (Source source : inputs.all()) {
      refuseOtherFormats(
          source, options.strict() ? FirstStanza.of(source.rawHead()) : source.firstStanza());
    }
    Document document = CUDF.read(inputs, options);
    return inputs.lock() == null ? document : LockMatch.startingFrom(inputs.lock(), document);
  }

  private static void refuseSettings(
      Inputs inputs, boolean takesEnvironment, boolean takesPlatform) {
    if (!takesEnvironment && !inputs.environment().isEmpty()) {
      throw inputs.first().error("only p2 repositories take an environment");
    } else if (!takesPlatform && inputs.preferences() != null) {
      throw inputs.first().error("only Debian's formats take apt's preferences");
    } else if (!takesPlatform) {
      refusePlatform(inputs.first(), inputs.lists());
    }
  }

  private static void refusePlatform(Source first, ListOptions lists) {
    if (!lists.platform().isUnspecified()) {
      throw first.error("only Debian's formats take an architecture or the settings of a build");
    } else if (lists.targetRelease() != null) {
      throw first.error("only Debian's formats take a target release");
    }
  }

  /** CUDF's lenient reader would misread such a file, or refuse it for a lesser reason. */
  private static void refuseOtherFormats(Source source, FirstStanza stanza) {
    if (stanza.lines().isEmpty()) {
      return;
    } else if (stanza.startsWith("{")) {
      throw new InputException(
          stanza.place(source),
          "this is JSON, not a list of packages",
          "Give a lock with --installed, or as the answer of check or diff.");
    }
    for (EcosystemReader reader : READERS) {
      Optional<String> format = reader.mistakenForCudf(stanza);
      if (format.isPresent()) {
        throw new InputException(
            stanza.place(source),
            "this looks like " + format.get() + ", not CUDF",
            "Convert it with \"lexcudf encode --format cudf\". \"lexcudf installable\" reads it as it is.");
      }
    }
  }
}
