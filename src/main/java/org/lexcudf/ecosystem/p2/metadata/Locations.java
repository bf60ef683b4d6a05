package org.lexcudf.ecosystem.p2.metadata;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.input.Addresses;
import org.lexcudf.ecosystem.input.Source;

/**
 * Finds and reads the files behind a location: a file, a directory or a zipped site, with the
 * children of composites and the repositories that are referred to.
 */
public final class Locations {
  private static final String INDEX_ORDER = "metadata.repository.factory.order";
  private static final List<String> USUAL_ORDER =
      List.of("content.xml.xz", "content.xml", "compositeContent.xml");

  /**
   * A repository that a file names, and that is still to be read.
   *
   * @param isReferred whether a reference leads to it, and not just the children of composites
   */
  private record Link(String address, String holder, Path directory, boolean isReferred) {
    String shown() {
      return Addresses.withoutSecrets(address);
    }

    String asChild() {
      return "the child \"" + Printable.of(shown()) + "\" of " + Printable.of(holder);
    }
  }

  /** A repository with all that it cannot do without, such as an atomic composite's children. */
  private final class Group {
    final List<Metadata> members = new ArrayList<>();
    final Set<Path> paths = new HashSet<>();
    final List<String> directories = new ArrayList<>();
    final List<Link> remote = new ArrayList<>();
    final List<Link> dispensable = new ArrayList<>();
    final List<Link> references = new ArrayList<>();

    /** It is a stack, so that a child's own children are read before its next sibling. */
    final Deque<Link> needed = new ArrayDeque<>();

    /** Reads the rest. Only if all of that succeeds does any of it count. */
    void complete() {
      while (!needed.isEmpty()) {
        Link link = needed.removeFirst();
        Path path = addresses.resolve(link.address(), link.directory()).orElse(null);
        if (path == null) {
          remote.add(link);
        } else {
          boolean isSite = isZippedSite(path, path.toString().endsWith(".zip"));
          add(isSite ? addresses.rootOf(path) : path, link.isReferred());
        }
      }
      files.addAll(members);
      members.forEach(member -> warnings.addAll(member.warnings));
      visited.addAll(paths);
      sites.addAll(directories);
      for (Link link : remote) {
        if (link.isReferred()) {
          unread.add(link.shown());
        } else {
          remoteChildren.add(link.asChild());
        }
      }
      Lists.reverse(dispensable).forEach(pending::addFirst);
      pending.addAll(references);
    }

    void add(Path location, boolean isReferred) {
      try {
        Path file = Files.isDirectory(location) ? fileIn(location) : location;
        try (InputStream stream = Addresses.open(file)) {
          if (!visited.contains(file.toRealPath()) && paths.add(file.toRealPath())) {
            // A chain of relative addresses would otherwise make ever longer paths.
            Path plain = file.normalize();
            Path path = Files.exists(plain) && Files.isSameFile(plain, file) ? plain : file;
            add(new Source(Addresses.name(plain), stream, path), isReferred);
          }
        }
      } catch (IOException e) {
        String cause = Printable.of(String.valueOf(e.getMessage()));
        throw new InputException("cannot read " + Addresses.name(location) + ": " + cause)
            .causedBy(e);
      }
    }

    void add(Source source, boolean isReferred) {
      Metadata metadata = Metadata.read(source, threads);
      members.add(metadata);
      Path directory = source.path().map(Path::getParent).orElse(Path.of(""));
      if (!metadata.isProfile() && source.path().isPresent()) {
        directories.add(directory.toUri().toString());
      }
      List<Link> children =
          Lists.transform(
              metadata.children, child -> new Link(child, source.name(), directory, isReferred));
      if (metadata.isAtomic()) {
        Lists.reverse(children).forEach(needed::addFirst);
      } else {
        dispensable.addAll(children);
      }
      metadata.references.forEach(
          address -> references.add(new Link(address, source.name(), directory, true)));
    }
  }

  private final Threads threads;
  private final Addresses addresses = new Addresses();
  private final List<Metadata> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> remoteChildren = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final Set<Path> visited = new HashSet<>();
  private final Set<String> sites = new LinkedHashSet<>();

  /** The links that p2 passes over if they cannot be read. */
  private final Deque<Link> pending = new ArrayDeque<>();

  public Locations(Source source, Threads threads) {
    this.threads = threads;
    try (addresses) {
      Path path = source.path().orElse(null);
      Group own = new Group();
      if (path != null && (source.isDirectory() || isZippedSite(path, source.isZip()))) {
        own.add(source.isDirectory() ? path : addresses.rootOf(path), false);
      } else {
        own.add(source, false);
      }
      own.complete();
      while (!pending.isEmpty()) {
        follow(pending.removeFirst());
      }
    }
  }

  /** Whether a directory is a repository or a profile. One that cannot be read may be. */
  public static boolean hasMetadata(Path directory) {
    try {
      return findFileIn(directory).isPresent();
    } catch (IOException e) {
      return true;
    }
  }

  /** What the files say, the location's own first. */
  public List<Metadata> files() {
    return Collections.unmodifiableList(files);
  }

  /** The addresses of the directories that have the repositories among the files. */
  public Set<String> sites() {
    return Collections.unmodifiableSet(sites);
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** The children that are on other machines, each as "the child A of B". */
  public List<String> remoteChildren() {
    return Collections.unmodifiableList(remoteChildren);
  }

  /** The addresses of the repositories that are referred to, and could not be read here. */
  public Set<String> unread() {
    return Collections.unmodifiableSet(unread);
  }

  /**
   * A jar has just one entry, and is read as a stream. So is an archive that is in a pipe or in
   * another.
   */
  private static boolean isZippedSite(Path file, boolean isZip) {
    return isZip
        && !file.toString().endsWith(".jar")
        && !Addresses.isInArchive(file)
        && Files.isRegularFile(file);
  }

  private void follow(Link link) {
    Group group = new Group();
    group.needed.add(link);
    try {
      group.complete();
    } catch (InputException e) {
      if (Metadata.isUnsupported(e)) {
        throw new InputException(
            e.getMessage()
                + "\np2 may be able to read this, so it is not left out. To do without it, take "
                + Printable.quoted(link.shown())
                + " out of "
                + Printable.of(link.holder())
                + ".");
      } else if (link.isReferred()) {
        unread.add(link.shown());
      } else {
        warnings.add(link.asChild() + " is left out: " + e.getMessage());
      }
    }
  }

  private static Path fileIn(Path directory) throws IOException {
    Optional<Path> file = findFileIn(directory);
    if (file.isPresent()) {
      return file.get();
    }
    String name = Addresses.name(directory);
    if (Files.exists(directory.resolve("site.xml"))) {
      String problem = ": this is an old update site, whose site.xml lexcudf cannot read";
      throw Metadata.unsupported(
          new InputException(name + problem), new IllegalArgumentException());
    }
    String kind = Addresses.isInArchive(directory) ? ": this zip archive" : ": this directory";
    throw new InputException(
        name + kind + " has no p2 metadata, such as content.xml or content.jar");
  }

  private static Optional<Path> findFileIn(Path directory) throws IOException {
    for (String name : order(directory)) {
      for (String spelling : List.of(name.replaceFirst("\\.xml$", ".jar"), name)) {
        if (Files.isRegularFile(directory.resolve(spelling))) {
          return Optional.of(directory.resolve(spelling));
        }
      }
    }
    // A profile's directory has a file for each state, named by its time.
    try (Stream<Path> entries = Files.list(directory)) {
      return entries
          .filter(entry -> entry.getFileName().toString().matches("[0-9]{1,18}\\.profile(\\.gz)?"))
          .max(
              Comparator.comparingLong(
                  entry ->
                      Long.parseLong(entry.getFileName().toString().replaceFirst("\\..*", ""))));
    }
  }

  /** An index that ends with "!" allows no other names. */
  private static List<String> order(Path directory) throws IOException {
    Properties index = new Properties();
    if (Files.isRegularFile(directory.resolve("p2.index"))) {
      try (InputStream stream = Files.newInputStream(directory.resolve("p2.index"))) {
        index.load(stream);
      } catch (IllegalArgumentException e) {
        throw new IOException("p2.index is malformed", e);
      }
    }
    String stated = index.getProperty(INDEX_ORDER, "");
    return Stream.concat(Splitter.on(',').trimResults().splitToStream(stated), USUAL_ORDER.stream())
        .takeWhile(name -> !name.equals("!"))
        .filter(USUAL_ORDER::contains)
        .toList();
  }
}
