package org.lexcudf.ecosystem.detect;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.cudf.read.ReadOptions;
import org.lexcudf.ecosystem.CallerProtocol;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.EcosystemReader;
import org.lexcudf.ecosystem.LoadedFiles;
import org.lexcudf.ecosystem.cudf.CudfFormat;
import org.lexcudf.ecosystem.debian.DebianReader;
import org.lexcudf.ecosystem.debian.edsp.EdspProtocol;
import org.lexcudf.ecosystem.dose.DoseDialect;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Inputs;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.ecosystem.input.Scope;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.opam.EsyDialect;
import org.lexcudf.ecosystem.opam.OpamDialect;
import org.lexcudf.ecosystem.p2.P2Reader;
import org.lexcudf.ecosystem.registry.RegistryReader;
import org.lexcudf.ecosystem.registry.version.VersionScheme;
import org.lexcudf.lock.solve.LockMatch;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Setting;

/** The list of ecosystems, and the choice among them when a document is opened. */
public final class Ecosystems {
  /** CUDF is what a file is taken for if no reader recognises it. */
  private static final CudfFormat CUDF =
      new CudfFormat(List.of(new OpamDialect(), new DoseDialect(), new EsyDialect()));

  public static final CallerProtocol APT = new EdspProtocol();

  private static final List<EcosystemReader> READERS = List.of(new DebianReader(), new P2Reader());

  private Ecosystems() {}

  /** Reads any format, or just CUDF if the options are strict. */
  public static Document read(Inputs inputs, ReadOptions options) {
    return load(inputs, options).document(inputs.scope());
  }

  /** The same for many questions, which may differ in the lists that they need. */
  public static LoadedFiles load(Inputs inputs, ReadOptions options) {
    EcosystemReader reader = readerOf(inputs.first(), options);
    if (reader != null) {
      return load(reader, inputs, options.threads());
    }
    Document cudf = readCudf(inputs, options);
    return scope -> {
      refuseSettings(inputs, scope, Set.of());
      return cudf;
    };
  }

  /** Runs a reader, and does for it what is the same in every ecosystem. */
  public static LoadedFiles load(EcosystemReader reader, Inputs given, Threads threads) {
    refuseSettings(given, given.scope(), reader.settings());
    Inputs inputs = given.withLockRead();
    LoadedFiles files = reader.load(inputs, threads);
    return scope -> {
      refuseSettings(inputs, scope, reader.settings());
      return startingFromLock(files.document(scope), inputs);
    };
  }

  private static Document startingFromLock(Document document, Inputs inputs) {
    return inputs.lock() == null || document.provenance().lock() != null
        ? document
        : LockMatch.startingFrom(inputs.lock(), document);
  }

  /** A program's own packages. Without an order, their versions are semantic. */
  public static Document ofManifests(
      List<Manifest> manifests,
      Optional<Comparator<String>> order,
      List<Identity> installed,
      List<Identity> pinned) {
    VersionScheme scheme = order.map(VersionScheme::orderedBy).orElseGet(VersionScheme::semantic);
    return RegistryReader.read(manifests, scheme, installed, pinned);
  }

  /** The properties of CUDF that some dialect needs to show names and versions. */
  public static Set<String> namingProperties() {
    return CUDF.namingProperties();
  }

  /** The reader for a document's first file, or null if that is taken for CUDF. */
  private static @Nullable EcosystemReader readerOf(Source first, ReadOptions options) {
    if (options.strict() && first.isDirectory()) {
      throw first.error("this is a directory, but strict reading takes only a CUDF file");
    } else if (options.strict()) {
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
    refuseSettings(given, given.scope(), Set.of());
    Inputs inputs = given.withLockRead();
    for (Source source : inputs.all()) {
      refuseOtherFormats(
          source, options.strict() ? FirstStanza.of(source.rawHead()) : source.firstStanza());
    }
    return startingFromLock(CUDF.read(inputs, options), inputs);
  }

  private static void refuseSettings(Inputs inputs, Scope scope, Set<Setting> taken) {
    for (Setting setting : Setting.values()) {
      boolean isGiven =
          switch (setting) {
            case ENVIRONMENT -> !inputs.environment().isEmpty();
            case PREFERENCES -> inputs.preferences() != null;
            case FOREIGN_ARCHITECTURES -> false;
            default -> scope.settings().get(setting).isPresent();
          };
      if (isGiven && !taken.contains(setting)) {
        String formats =
            READERS.stream()
                .filter(reader -> reader.settings().contains(setting))
                .map(EcosystemReader::formats)
                .collect(Collectors.joining(" and "));
        throw inputs.first().error("only " + formats + " take " + setting.description());
      }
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
