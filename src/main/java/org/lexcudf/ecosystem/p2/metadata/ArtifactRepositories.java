package org.lexcudf.ecosystem.p2.metadata;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.input.Addresses;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.ecosystem.p2.expression.LdapFilter;
import org.lexcudf.lock.file.LockedFile;

/** The artifact repositories that lie beside some metadata. Only a lock needs them. */
public final class ArtifactRepositories {
  private static final List<String> FILES =
      List.of(
          "artifacts.xml.xz",
          "artifacts.jar",
          "artifacts.xml",
          "compositeArtifacts.jar",
          "compositeArtifacts.xml");

  /** The properties with checksums, by what a lock calls them. */
  private static final Map<String, String> CHECKSUMS =
      Map.ofEntries(
          Map.entry("sha256", "download.checksum.sha-256"),
          Map.entry("sha512", "download.checksum.sha-512"),
          Map.entry("sha1", "download.checksum.sha-1"),
          Map.entry("md5", "download.md5"));

  /** Where the artifacts that pass a filter lie. */
  private record Rule(LdapFilter filter, String output) {}

  private record Listed(String base, List<Rule> rules, Map<String, String> properties) {}

  private final Map<Unit.Artifact, Listed> listed = new HashMap<>();

  /** The sites are addresses of directories. The first that has an artifact counts. */
  public ArtifactRepositories(List<String> sites, Threads threads) {
    try (Addresses addresses = new Addresses()) {
      Deque<Path> pending = new ArrayDeque<>();
      sites.forEach(site -> addresses.resolve(site, Path.of("")).ifPresent(pending::add));
      Set<Path> visited = new HashSet<>();
      while (!pending.isEmpty()) {
        Path site = pending.removeFirst().normalize();
        Optional<Path> file =
            FILES.stream().map(site::resolve).filter(Files::isRegularFile).findFirst();
        if (file.isPresent() && visited.add(site)) {
          for (String child : Source.withFile(file.get(), source -> read(source, site, threads))) {
            addresses.resolve(child, site).ifPresent(pending::add);
          }
        }
      }
    }
  }

  /** Returns the addresses of its children. */
  private List<String> read(Source file, Path site, Threads threads) {
    String base = site.toUri().toString().replaceFirst("/*$", "/");
    Source text =
        file.isZip()
            ? MetadataFiles.entry(file, List.of("artifacts.xml", "compositeArtifacts.xml"))
            : file;
    return Metadata.parse(text, threads, xml -> read(xml, base));
  }

  private List<String> read(XmlCursor xml, String base) throws XMLStreamException {
    if (!xml.nextChild("repository")) {
      throw xml.error("this XML is no p2 <repository>");
    }
    List<Rule> rules = new ArrayList<>();
    List<String> children = new ArrayList<>();
    UnitParser parser = new UnitParser(xml);
    while (xml.nextChild()) {
      while (xml.nextChild()) {
        if (xml.name().equals("artifact")) {
          readArtifact(parser.artifact(), xml, new Listed(base, rules, new HashMap<>()));
          continue;
        } else if (xml.name().equals("rule")) {
          rules.add(new Rule(new LdapFilter(xml.get("filter")), xml.get("output")));
        } else if (xml.name().equals("child")) {
          children.add(xml.get("location"));
        }
        xml.leave();
      }
    }
    return children;
  }

  /** An artifact with a format is packed, and lies beside the plain one. */
  private void readArtifact(Unit.Artifact artifact, XmlCursor xml, Listed entry)
      throws XMLStreamException {
    while (xml.nextChild()) {
      Metadata.readProperties(xml, entry.properties());
    }
    if (!entry.properties().containsKey("format")) {
      listed.putIfAbsent(artifact, entry);
    }
  }

  /** The file of an artifact. If no repository lists it, only its labels are known. */
  public LockedFile fileOf(Unit.Artifact artifact) {
    String version = artifact.version().toString();
    Map<String, String> labels =
        Map.of("classifier", artifact.classifier(), "id", artifact.id(), "version", version);
    Listed entry = listed.get(artifact);
    return (entry == null ? LockedFile.UNKNOWN : fileOf(entry, labels)).labelled(labels);
  }

  private static LockedFile fileOf(Listed entry, Map<String, String> labels) {
    String path =
        entry.rules().stream()
            .filter(rule -> rule.filter().matches(labels::get))
            .map(Rule::output)
            .findFirst()
            .orElse("");
    for (Map.Entry<String, String> label : labels.entrySet()) {
      path = path.replace("${" + label.getKey() + "}", label.getValue());
    }
    Map<String, String> properties = entry.properties();
    if (Boolean.parseBoolean(properties.get("artifact.folder"))) {
      path = path.replaceFirst("\\.jar$", "");
    }
    // A rule may lead to another machine.
    Matcher address = Pattern.compile("\\$\\{repoUrl}/|[a-z]+://[^/]*/").matcher(path);
    boolean hasBase = address.lookingAt();
    String base = hasBase && !path.startsWith("$") ? address.group() : entry.base();
    return LockedFile.listed(
        base,
        hasBase ? path.substring(address.end()) : path,
        properties.getOrDefault("download.size", ""),
        algorithm -> properties.getOrDefault(CHECKSUMS.get(algorithm), ""));
  }
}
