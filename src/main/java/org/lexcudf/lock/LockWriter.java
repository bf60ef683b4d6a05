package org.lexcudf.lock;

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
import org.lexcudf.model.BuildSettings;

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
    json.name("formatVersion").value(Lock.FORMAT_VERSION);
    text("architecture", lock.platform().architecture());
    if (lock.request() != null) {
      request(lock.request());
    }
    if (!lock.sources().isEmpty()) {
      build(lock.platform().build());
      packages("sources", lock.sources());
    }
    packages("packages", lock.binaries());
    json.endObject();
  }

  private void request(LockedRequest request) throws IOException {
    json.name("request").beginObject();
    texts("install", request.install());
    texts("optional", request.optional());
    texts("remove", request.remove());
    texts("prefer", request.prefer());
    flag("essential", request.essential());
    flag("noRecommends", request.noRecommends());
    text("criteria", request.criteria());
    json.endObject();
  }

  private void build(BuildSettings build) throws IOException {
    json.name("build").beginObject();
    text("hostArchitecture", build.hostArchitecture());
    texts("profiles", build.profiles());
    text(
        "only",
        build.targets() == BuildSettings.Targets.ALL
            ? ""
            : Ascii.toLowerCase(build.targets().name()));
    flag("firstAlternative", build.firstAlternative());
    json.endObject();
  }

  private void packages(String name, List<LockedPackage> packages) throws IOException {
    json.name(name).beginArray();
    for (LockedPackage pkg : packages) {
      pkg(pkg);
    }
    json.endArray();
  }

  private void pkg(LockedPackage pkg) throws IOException {
    Download download = pkg.download();
    json.beginObject();
    json.name("name").value(pkg.key().name());
    json.name("version").value(pkg.key().version());
    text("architecture", pkg.key().architecture());
    text("suite", download.suite());
    text("filename", download.filename());
    if (download.size().isPresent()) {
      json.name("size").value(download.size().getAsLong());
    }
    text("sha256", download.sha256());
    flag("preinstalled", pkg.preinstalled());
    json.name("dependencies").beginArray();
    for (PackageKey dependency : pkg.dependencies()) {
      json.jsonValue(reference(dependency));
    }
    json.endArray();
    json.endObject();
  }

  private static String reference(PackageKey key) {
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
    if (!values.isEmpty()) {
      json.name(name).beginArray();
      for (String value : values) {
        json.value(value);
      }
      json.endArray();
    }
  }

  private void flag(String name, boolean value) throws IOException {
    if (value) {
      json.name(name).value(true);
    }
  }
}
