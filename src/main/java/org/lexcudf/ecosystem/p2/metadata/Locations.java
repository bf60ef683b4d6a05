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
import org.lexcudf.base.Threads;
import org.lexcudf.ecosystem.Addresses;
import org.lexcudf.ecosystem.Source;

/**
 * Finds and reads the files behind a location: a file, a directory or a zipped site, with the
 * children of composites and the repositories that are referred to.
 */
public final class Locations {
  private static final String INDEX_ORDER = "metadata.repository.factory.order";
  private static final List<String> USUAL_ORDER =
      List.of("content.xml.xz", "content.xml", "compositeContent.xml");

  /** How much it matters that a repository cannot be read. */
  private enum Need {
    /** The composites above it are all atomic, so the whole location fails. */
    ESSENTIAL,
    /** It is left out with a warning. */
    CHILD,
    /** It is only noted as unread. */
    REFERENCE
  }

  /** A repository that a file names, and that is still to be read. */
  private record Link(String address, String holder, Path directory, Need need) {}

  private final Threads threads;
  private final Addresses addresses = new Addresses();
  private final List<Metadata> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> remoteChildren = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final Set<Path> visited = new HashSet<>();
  private final Set<String> sites = new LinkedHashSet<>();

  /** It is a stack, so that a child's own children are read before its next sibling. */
  private final Deque<Link> pending = new ArrayDeque<>();

  public Locations(Source source, Threads threads) {
    this.threads = threads;
    try (addresses) {
      Path path = source.path().orElse(null);
      if (path != null && (source.isDirectory() || isZippedSite(path, source.isZip()))) {
        add(source.isDirectory() ? path : addresses.rootOf(path), Need.ESSENTIAL);
      } else {
        add(source, Need.ESSENTIAL);
      }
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
    String child =
        "the child \"" + Printable.of(link.address()) + "\" of " + Printable.of(link.holder());
    try {
      Optional<Path> location = addresses.resolve(link.address(), link.directory());
      if (location.isPresent()) {
        Path path = location.get();
        add(
            isZippedSite(path, path.toString().endsWith(".zip")) ? addresses.rootOf(path) : path,
            link.need());
      } else if (link.need() == Need.REFERENCE) {
        unread.add(link.address());
      } else {
        remoteChildren.add(child);
      }
    } catch (InputException e) {
      switch (link.need()) {
        case ESSENTIAL -> throw e;
        case CHILD -> warnings.add(child + " is left out: " + e.getMessage());
        case REFERENCE -> unread.add(link.address());
      }
    }
  }

  private void add(Path location, Need need) {
    try {
      Path file = Files.isDirectory(location) ? fileIn(location) : location;
      try (InputStream stream = Addresses.open(file)) {
        if (visited.add(file.toRealPath())) {
          // A chain of relative addresses would otherwise make ever longer paths.
          Path plain = file.normalize();
          add(
              new Source(
                  Addresses.name(plain),
                  stream,
                  Files.exists(plain) && Files.isSameFile(plain, file) ? plain : file),
              need);
        }
      }
    } catch (IOException e) {
      throw new InputException(
              "cannot read "
                  + Addresses.name(location)
                  + ": "
                  + Printable.of(String.valueOf(e.getMessage())))
          .causedBy(e);
    }
  }

  private void add(Source source, Need need) {
    Metadata metadata = Metadata.read(source, threads);
    files.add(metadata);
    warnings.addAll(metadata.warnings());
    Path directory = source.path().map(Path::getParent).orElse(Path.of(""));
    if (!metadata.isProfile() && source.path().isPresent()) {
      sites.add(directory.toUri().toString());
    }
    Need ofChildren = need == Need.ESSENTIAL && !metadata.isAtomic() ? Need.CHILD : need;
    for (String child : Lists.reverse(metadata.children())) {
      pending.addFirst(new Link(child, source.name(), directory, ofChildren));
    }
    for (String reference : metadata.references()) {
      pending.addLast(new Link(reference, source.name(), directory, Need.REFERENCE));
    }
  }

  private static Path fileIn(Path directory) throws IOException {
    return findFileIn(directory)
        .orElseThrow(
            () ->
                new InputException(
                    Addresses.name(directory)
                        + (Addresses.isInArchive(directory)
                            ? ": this zip archive"
                            : ": this directory")
                        + " has no p2 metadata, such as content.xml or content.jar"));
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
    return Stream.concat(
            Splitter.on(',')
                .trimResults()
                .omitEmptyStrings()
                .splitToStream(index.getProperty(INDEX_ORDER, "")),
            USUAL_ORDER.stream())
        .takeWhile(name -> !name.equals("!"))
        .filter(USUAL_ORDER::contains)
        .toList();
  }
}
