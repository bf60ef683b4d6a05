package org.lexcudf;

import com.google.common.base.Ascii;
import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the records that the API gives as JSON. */
final class ReportJson implements ExclusionStrategy {
  private static final Gson GSON =
      new GsonBuilder()
          .setPrettyPrinting()
          .serializeNulls()
          .disableHtmlEscaping()
          .setExclusionStrategies(new ReportJson())
          .setFieldNamingStrategy(
              field ->
                  field.isAnnotationPresent(InJson.class)
                      ? field.getAnnotation(InJson.class).value()
                      : field.getName())
          .registerTypeHierarchyAdapter(
              Enum.class, as((Enum<?> word) -> Ascii.toLowerCase(word.name())))
          .registerTypeAdapter(Optional.class, as((Optional<?> value) -> value.orElse(null)))
          .registerTypeAdapter(PackageInfo.class, as(PackageInfo::fields))
          .registerTypeAdapter(PackageAction.class, as(PackageAction::fields))
          .registerTypeAdapter(Measure.class, as(Measure::fields))
          .registerTypeAdapter(Explanation.class, as(Explanation::fields))
          .registerTypeAdapter(Explanation.Premise.class, as(Explanation.Premise::fields))
          .create();

  private static <T> JsonSerializer<T> as(Function<T, @Nullable Object> fields) {
    return (value, type, context) -> context.serialize(fields.apply(value));
  }

  static String of(Object fields) {
    return GSON.toJson(arranged(GSON.toJsonTree(fields))) + "\n";
  }

  /** Carries out what {@link InJson} asks of the names, for which Gson has no words. */
  private static JsonElement arranged(JsonElement json) {
    if (json instanceof JsonArray array) {
      array.asList().replaceAll(ReportJson::arranged);
    }
    if (!(json instanceof JsonObject object)) {
      return json;
    }
    JsonObject arranged = new JsonObject();
    for (String name : object.keySet()) {
      JsonElement value = object.get(name);
      boolean isEmpty = value.isJsonNull() || (value instanceof JsonArray list && list.isEmpty());
      if (name.equals(InJson.INLINE) && !isEmpty) {
        arranged(value).getAsJsonObject().asMap().forEach(arranged::add);
      } else if (!isEmpty || !(name.equals(InJson.INLINE) || name.endsWith(InJson.IF_ANY))) {
        arranged.add(name.replace(InJson.IF_ANY, ""), arranged(value));
      }
    }
    return arranged;
  }

  @Override
  public boolean shouldSkipField(FieldAttributes field) {
    InJson form = field.getAnnotation(InJson.class);
    return form != null && form.value().equals(InJson.ABSENT);
  }

  @Override
  public boolean shouldSkipClass(Class<?> type) {
    return false;
  }
}
