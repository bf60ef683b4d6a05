package org.lexcudf.lock.file;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lexcudf.base.InputException;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/**
 * Reads a lock of any format version. A field that it does not know is kept if it is one of the
 * lock or of a package, and is refused anywhere else.
 */
public final class LockReader {
  private LockReader() {}

  /**
   * Whether a file that starts so is meant as a lock. No other input is JSON, and one that has been
   * given a comment or a marker of a merge must not be taken for any other text.
   */
  public static boolean recognises(String head) {
    return head.stripLeading().startsWith("{") || head.contains("\"formatVersion\":");
  }

  /** Messages call the text by the name of its source. */
  public static Lock read(String text, String source) {
    JsonNode lock = JsonNode.parse(text, source, "the lock");
    JsonNode version = lock.get("formatVersion");
    if (version.count() < 1 || version.count() > Lock.FORMAT_VERSION) {
      throw version.error(
          "the lock has the format version %s, and this lexcudf reads only versions 1 to %s"
              .formatted(version.count(), Lock.FORMAT_VERSION));
    }
    LockSettings settings = settings(lock);
    String own = text(lock, "architecture");
    Set<Identity> seen = new HashSet<>();
    List<LockedPackage> packages = new ArrayList<>();
    for (JsonNode entry :
        Iterables.concat(list(lock, "sources"), lock.get("packages").elements())) {
      LockedPackage pkg = pkg(entry, own);
      if (!seen.add(new Identity(pkg.key().qualifiedName(), pkg.key().version()))) {
        throw entry.error(pkg.label() + " is in the lock twice");
      }
      packages.add(pkg);
    }
    Optional<JsonNode> request =
        version.count() == 1 ? lock.find("request") : Optional.of(lock.get("request"));
    List<List<String>> order =
        list(lock, "order").stream()
            .map(step -> step.elements().stream().map(JsonNode::word).toList())
            .toList();
    RequestText recorded = request.map(LockReader::request).orElse(null);
    return new Lock((int) version.count(), settings, recorded, packages, order, lock.others());
  }

  private static LockSettings settings(JsonNode lock) {
    SettingValues build = lock.find("build").map(LockReader::build).orElse(SettingValues.NONE);
    String release = text(lock, "targetRelease");
    return new LockSettings(
        build
            .with(Setting.ARCHITECTURE, text(lock, "architecture"))
            .with(Setting.TARGET_RELEASE, release),
        list(lock, "preferences").stream().map(LockReader::pin).toList(),
        flag(lock, "installSuggests"),
        texts(lock, "environment"));
  }

  private static LockSettings.Pin pin(JsonNode pin) {
    LockSettings.Pin read =
        new LockSettings.Pin(
            pin.get("package").word(), pin.get("pin").word(), pin.get("priority").smallNumber());
    pin.refuseOthers();
    return read;
  }

  private static SettingValues build(JsonNode build) {
    if (!List.of("", "arch", "indep").contains(text(build, "only"))) {
      throw build.get("only").error("\"only\" should be \"arch\" or \"indep\"");
    }
    SettingValues read =
        SettingValues.NONE
            .with(Setting.HOST_ARCHITECTURE, text(build, "hostArchitecture"))
            .with(Setting.PROFILES, words(build, "profiles"))
            .with(Setting.ONLY, text(build, "only"))
            .with(Setting.FIRST_ALTERNATIVE, flag(build, "firstAlternative") ? "true" : "");
    build.refuseOthers();
    try {
      read.words().get(Setting.PROFILES).forEach(Setting.PROFILES::checked);
    } catch (InputException e) {
      throw build.get("profiles").error(e.problem());
    }
    return read;
  }

  private static RequestText request(JsonNode request) {
    RequestText read =
        RequestText.NONE
            .with(Switch.FROM_FILE, flag(request, "fromFile"))
            .with(Part.INSTALL, words(request, "install"))
            .with(Part.OPTIONAL, words(request, "optional"))
            .with(Part.REMOVE, words(request, "remove"))
            .with(Part.PREFER, words(request, "prefer"))
            .with(Part.HOLD, words(request, "hold"))
            .with(Switch.ESSENTIAL, flag(request, "essential"))
            .with(Switch.NO_RECOMMENDS, flag(request, "noRecommends"))
            .with(
                Part.CRITERIA,
                Stream.of(text(request, "criteria")).filter(each -> !each.isEmpty()).toList());
    request.refuseOthers();
    return read;
  }

  private static LockedPackage pkg(JsonNode pkg, String own) {
    Identity key =
        Lock.identity(
            pkg.get("name").word(), text(pkg, "architecture"), pkg.get("version").word(), own);
    List<LockedFile> parts =
        Stream.concat(
                list(pkg, "files").stream().map(part -> part(part, List.of())),
                list(pkg, "artifacts").stream().map(part -> part(part, LockedFile.LABELS)))
            .toList();
    Download download =
        new Download(
            text(pkg, "suite"),
            text(pkg, "source"),
            text(pkg, "sourceVersion"),
            file(pkg, Map.of()),
            parts);
    LockedPackage.Links links =
        new LockedPackage.Links(
            words(pkg, "requestedAs"),
            Stream.of(Mark.values())
                .filter(mark -> flag(pkg, Ascii.toLowerCase(mark.name())))
                .collect(toImmutableSet()),
            references(pkg, "dependencies", own),
            references(pkg, "recommends", own));
    return new LockedPackage(key, download, links, texts(pkg, "control"), pkg.others());
  }

  private static LockedFile part(JsonNode part, List<String> labels) {
    LockedFile read = file(part, Maps.toMap(labels, label -> text(part, label)));
    part.refuseOthers();
    return read;
  }

  private static LockedFile file(JsonNode file, Map<String, String> labels) {
    return new LockedFile(
        labels,
        text(file, "url"),
        text(file, "filename"),
        file.find("size").stream().mapToLong(JsonNode::count).findAny(),
        Maps.filterValues(
            Maps.toMap(LockedFile.ALGORITHMS, algorithm -> text(file, algorithm)),
            sum -> !sum.isEmpty()));
  }

  private static List<Identity> references(JsonNode pkg, String name, String own) {
    List<Identity> keys = new ArrayList<>();
    for (JsonNode reference : list(pkg, name)) {
      String target = reference.get("name").word();
      keys.add(
          Lock.identity(target, text(reference, "architecture"), text(reference, "version"), own));
      reference.refuseOthers();
    }
    return keys;
  }

  private static Map<String, String> texts(JsonNode object, String name) {
    return ImmutableMap.copyOf(
        Maps.transformValues(
            object.find(name).map(JsonNode::members).orElse(Map.of()), JsonNode::string));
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
