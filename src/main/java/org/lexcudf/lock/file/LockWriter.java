package org.lexcudf.lock.file;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lexcudf.lock.file.LockedPackage.Mark;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Setting;
import org.lexcudf.model.parts.SettingValues;
import org.lexcudf.model.request.RequestText;
import org.lexcudf.model.request.RequestText.Part;
import org.lexcudf.model.request.RequestText.Switch;

/** Writes a lock with one fact on each line, so that a change to a package touches few lines. */
public final class LockWriter {
  private static final Gson ON_ONE_LINE =
      new GsonBuilder()
          .disableHtmlEscaping()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .create();

  private final JsonWriter json;

  private LockWriter(JsonWriter json) {
    this.json = json;
  }

  public static String write(Lock lock) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      new LockWriter(json).lock(lock);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void lock(Lock lock) throws IOException {
    json.beginObject();
    json.name("formatVersion").value(lock.formatVersion());
    notes(lock.notes());
    settings(lock.settings());
    if (lock.request() != null) {
      request(lock.request());
    }
    if (!lock.sources().isEmpty()) {
      build(lock.settings().given());
      list("sources", lock.sources(), this::pkg);
    }
    json.name("packages");
    array(lock.binaries(), this::pkg);
    list("order", lock.order(), step -> array(step, json::value));
    json.endObject();
  }

  private void settings(LockSettings settings) throws IOException {
    text("architecture", settings.given().get(Setting.ARCHITECTURE).orElse(""));
    text("targetRelease", settings.targetRelease());
    list("preferences", settings.preferences(), this::pin);
    flag("installSuggests", settings.installSuggests());
    fields("environment", settings.environment());
  }

  private void pin(LockSettings.Pin pin) throws IOException {
    json.beginObject();
    json.name("package").value(pin.packages());
    json.name("pin").value(pin.pin());
    json.name("priority").value(pin.priority());
    json.endObject();
  }

  private void request(RequestText request) throws IOException {
    json.name("request").beginObject();
    flag("fromFile", request.has(Switch.FROM_FILE));
    texts("install", request.get(Part.INSTALL));
    texts("optional", request.get(Part.OPTIONAL));
    texts("remove", request.get(Part.REMOVE));
    texts("prefer", request.get(Part.PREFER));
    texts("hold", request.get(Part.HOLD));
    flag("essential", request.has(Switch.ESSENTIAL));
    flag("noRecommends", request.has(Switch.NO_RECOMMENDS));
    text("criteria", String.join(",", request.get(Part.CRITERIA)));
    json.endObject();
  }

  private void build(SettingValues given) throws IOException {
    json.name("build").beginObject();
    text("hostArchitecture", given.get(Setting.HOST_ARCHITECTURE).orElse(""));
    texts("profiles", List.copyOf(given.words().get(Setting.PROFILES)));
    text("only", given.get(Setting.ONLY).orElse(""));
    flag("firstAlternative", given.get(Setting.FIRST_ALTERNATIVE).isPresent());
    json.endObject();
  }

  private void pkg(LockedPackage pkg) throws IOException {
    Download download = pkg.download();
    json.beginObject();
    json.name("name").value(pkg.key().name());
    json.name("version").value(pkg.key().version());
    text("architecture", pkg.key().architecture());
    text("source", download.source());
    text("sourceVersion", download.sourceVersion());
    text("suite", download.suite());
    file(download.file());
    list(
        download.parts().stream().allMatch(part -> part.labels().isEmpty()) ? "files" : "artifacts",
        download.parts(),
        this::part);
    texts("requestedAs", pkg.links().requestedAs());
    for (Mark mark : Mark.values()) {
      flag(Ascii.toLowerCase(mark.name()), pkg.is(mark));
    }
    fields("control", pkg.control());
    notes(pkg.notes());
    list("recommends", pkg.links().recommends(), key -> json.jsonValue(reference(key)));
    json.name("dependencies");
    array(pkg.links().dependencies(), key -> json.jsonValue(reference(key)));
    json.endObject();
  }

  private void part(LockedFile part) throws IOException {
    json.beginObject();
    for (String label : LockedFile.LABELS) {
      text(label, part.labels().getOrDefault(label, ""));
    }
    file(part);
    json.endObject();
  }

  private void file(LockedFile file) throws IOException {
    text("url", file.url());
    text("filename", file.filename());
    if (file.size().isPresent()) {
      json.name("size").value(file.size().getAsLong());
    }
    for (String algorithm : LockedFile.ALGORITHMS) {
      text(algorithm, file.checksums().getOrDefault(algorithm, ""));
    }
  }

  private static String reference(Identity key) {
    JsonObject reference = new JsonObject();
    reference.addProperty("name", key.name());
    reference.addProperty("version", Strings.emptyToNull(key.version()));
    reference.addProperty("architecture", Strings.emptyToNull(key.architecture()));
    return ON_ONE_LINE.toJson(reference);
  }

  private void text(String name, String value) throws IOException {
    if (!value.isEmpty()) {
      json.name(name).value(value);
    }
  }

  private void texts(String name, List<String> values) throws IOException {
    list(name, values, json::value);
  }

  private interface ElementWriter<T> {
    void write(T element) throws IOException;
  }

  /** Writes a list as a field, unless it is empty. */
  private <T> void list(String name, List<T> elements, ElementWriter<T> writer) throws IOException {
    if (!elements.isEmpty()) {
      json.name(name);
      array(elements, writer);
    }
  }

  private <T> void array(List<T> elements, ElementWriter<T> writer) throws IOException {
    json.beginArray();
    for (T element : elements) {
      writer.write(element);
    }
    json.endArray();
  }

  private void fields(String name, Map<String, String> fields) throws IOException {
    if (!fields.isEmpty()) {
      json.name(name).beginObject();
      for (Map.Entry<String, String> field : new TreeMap<>(fields).entrySet()) {
        json.name(field.getKey()).value(field.getValue());
      }
      json.endObject();
    }
  }

  private void notes(Map<String, String> notes) throws IOException {
    for (Map.Entry<String, String> note : notes.entrySet()) {
      json.name(note.getKey()).jsonValue(note.getValue());
    }
  }

  private void flag(String name, boolean value) throws IOException {
    if (value) {
      json.name(name).value(true);
    }
  }
}
