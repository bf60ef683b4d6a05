package org.lexcudf.lock;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.model.BuildSettings;
import org.lexcudf.model.Identity;
import org.lexcudf.model.Platform;
import org.lexcudf.text.Decoder;

/** Reads a lock. It passes over fields that it does not know, since later releases may add some. */
public final class LockReader {
  private LockReader() {}

  /** Whether a file that starts so is meant as a lock. No other input is JSON. */
  public static boolean recognises(String head) {
    return head.stripLeading().startsWith("{");
  }

  /** Reads a stream that has been decoded. */
  public static Lock read(InputStream input, String source) {
    JsonNode lock = JsonNode.parse(content(input, source), source, "the lock");
    JsonNode version = lock.get("formatVersion");
    if (version.count() != Lock.FORMAT_VERSION) {
      throw version.error(
          "the lock has the format version "
              + version.count()
              + ", and this lexcudf reads only version "
              + Lock.FORMAT_VERSION);
    }
    Platform platform = platform(lock);
    Set<Identity> seen = new HashSet<>();
    List<LockedPackage> packages = new ArrayList<>();
    for (JsonNode entry :
        Iterables.concat(list(lock, "sources"), lock.get("packages").elements())) {
      LockedPackage pkg = pkg(entry);
      if (!seen.add(pkg.key().identity(platform.architecture()))) {
        throw entry.error(
            Printable.of(pkg.key().name() + " " + pkg.key().version()) + " is in the lock twice");
      }
      packages.add(pkg);
    }
    return new Lock(platform, lock.find("request").map(LockReader::request).orElse(null), packages);
  }

  private static String content(InputStream input, String source) {
    try {
      return new String(input.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw Decoder.atStart(source, e);
    }
  }

  private static Platform platform(JsonNode lock) {
    BuildSettings build = lock.find("build").map(LockReader::build).orElse(BuildSettings.DEFAULT);
    return new Platform(text(lock, "architecture"), build);
  }

  private static BuildSettings build(JsonNode build) {
    String host = text(build, "hostArchitecture");
    List<String> profiles = words(build, "profiles");
    BuildSettings.Targets targets =
        switch (text(build, "only")) {
          case "" -> BuildSettings.Targets.ALL;
          case "arch" -> BuildSettings.Targets.ARCH;
          case "indep" -> BuildSettings.Targets.INDEP;
          default -> throw build.get("only").error("\"only\" should be \"arch\" or \"indep\"");
        };
    boolean firstAlternative = flag(build, "firstAlternative");
    try {
      return new BuildSettings(host, profiles, targets, firstAlternative);
    } catch (InputException e) {
      throw build.get("profiles").error(e.problem());
    }
  }

  private static LockedRequest request(JsonNode request) {
    return new LockedRequest(
        words(request, "install"),
        words(request, "optional"),
        words(request, "remove"),
        words(request, "prefer"),
        flag(request, "essential"),
        flag(request, "noRecommends"),
        text(request, "criteria"));
  }

  private static LockedPackage pkg(JsonNode pkg) {
    PackageKey key =
        new PackageKey(
            pkg.get("name").word(), text(pkg, "architecture"), pkg.get("version").word());
    OptionalLong size = pkg.find("size").stream().mapToLong(JsonNode::count).findAny();
    return new LockedPackage(
        key,
        new Download(text(pkg, "suite"), text(pkg, "filename"), size, text(pkg, "sha256")),
        flag(pkg, "preinstalled"),
        list(pkg, "dependencies").stream().map(LockReader::reference).toList());
  }

  private static PackageKey reference(JsonNode dependency) {
    return new PackageKey(
        dependency.get("name").word(),
        text(dependency, "architecture"),
        text(dependency, "version"));
  }

  private static String text(JsonNode object, String name) {
    return object.find(name).map(JsonNode::string).orElse("");
  }

  private static boolean flag(JsonNode object, String name) {
    return object.find(name).map(JsonNode::isTrue).orElse(false);
  }

  private static List<JsonNode> list(JsonNode object, String name) {
    return object.find(name).map(JsonNode::elements).orElse(List.of());
  }

  private static List<String> words(JsonNode object, String name) {
    return list(object, name).stream().map(JsonNode::word).toList();
  }
}
