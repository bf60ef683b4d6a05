package org.lexcudf.ecosystem.debian.settings;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import com.google.re2j.PatternSyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.base.work.Threads;
import org.lexcudf.ecosystem.debian.control.FileKind;
import org.lexcudf.ecosystem.debian.control.Stanza;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.lock.file.LockSettings;

/** The records of apt_preferences(5), in the order in which they count. It is immutable. */
public final class Preferences {
  public static final Preferences NONE = new Preferences();

  /** "Pin-Priority: never", which no other record overrides. */
  static final int NEVER = Short.MIN_VALUE;

  private static final String SOURCE_PREFIX = "src:";
  private static final List<String> ALL = List.of("*");

  /** A record with "Package: *", which gives whole lists their priority. */
  record General(PinTarget target, int priority) {}

  /**
   * One name in any other record.
   *
   * @param pattern null if the name stands only for itself
   * @param architecture one or a wildcard, or empty for the native one
   */
  record Specific(
      String name,
      @Nullable Wildcard pattern,
      boolean ofSource,
      String architecture,
      String pin,
      PinTarget target,
      int priority) {}

  final List<General> general = new ArrayList<>();
  final List<Specific> specific = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<LockSettings.Pin> pins = new ArrayList<>();

  private Preferences() {}

  /** Reads files as apt does. */
  public static Preferences read(List<Path> files, Threads threads) {
    Preferences read = new Preferences();
    files.forEach(path -> Source.withFile(path, file -> read.addFile(file, threads)));
    return read;
  }

  /** Reads one file, or a directory such as preferences.d. */
  public static Preferences read(Source input, Threads threads) {
    return input.isDirectory()
        ? read(SystemRoot.parts(input.path().orElseThrow(), "pref", ""), threads)
        : new Preferences().addFile(input, threads);
  }

  /** Takes the records of a lock. */
  public static Preferences of(List<LockSettings.Pin> pins) {
    Preferences read = new Preferences();
    for (LockSettings.Pin pin : pins) {
      String subject = "the lock's pin " + Printable.quoted(pin.pin());
      List<String> names = Splitter.on(' ').omitEmptyStrings().splitToList(pin.packages());
      try {
        PinTarget target = target(pin.pin(), names.equals(ALL));
        if (target == null) {
          throw new InputException(
              subject + " is not of the type release, origin or, for named packages, version");
        }
        read.add(names, pin.pin(), target, pin.priority());
      } catch (PatternSyntaxException e) {
        throw new InputException(subject + " has a malformed pattern: " + e.getDescription());
      }
    }
    return read;
  }

  /** The records that count, as a lock keeps them. */
  public List<LockSettings.Pin> pins() {
    return Collections.unmodifiableList(pins);
  }

  private Preferences addFile(Source file, Threads threads) {
    Source joined = Source.ofText(file.name(), withoutLinesOfBlanks(file));
    for (Stanza record : Stanza.readAll(joined.stream(), file.name(), FileKind.OTHER, threads)) {
      try {
        add(record);
      } catch (PatternSyntaxException e) {
        throw new InputException(
            record.start(), "this record has a malformed pattern: " + e.getDescription(), null);
      }
    }
    return this;
  }

  /** For apt, only an empty line ends a record. One of blanks is made a comment here. */
  private String withoutLinesOfBlanks(Source file) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    int blanksAt = 0;
    boolean isInRecord = false;
    for (String line : Splitter.on('\n').split(file.text())) {
      number++;
      if (line.isEmpty()) {
        isInRecord = false;
        blanksAt = 0;
      } else if (line.isBlank()) {
        blanksAt = isInRecord ? number : 0;
      } else if (!line.startsWith("#")) {
        if (blanksAt > 0) {
          warnings.add(
              Printable.of(file.name())
                  + ":"
                  + blanksAt
                  + ": this line has blanks, so for apt it ends no record, and the fields below override those above");
        }
        isInRecord = true;
        blanksAt = 0;
      }
      text.append(line.isBlank() && !line.isEmpty() ? "#" : line).append('\n');
    }
    return text.toString();
  }

  private void add(Stanza record) {
    List<String> names = record.words("Package");
    if (names.isEmpty()) {
      throw record.error("Package", "a record of apt's preferences needs a Package field");
    }
    boolean isGeneral = names.equals(ALL);
    String pin = record.field("Pin").orElse("");
    PinTarget target = target(pin, isGeneral);
    if (target == null) {
      warnings.add(
          record.start()
              + ": as by apt, this record is ignored, since its Pin is not of the type release, origin"
              + " or, for named packages, version");
    } else {
      add(names, pin, target, priority(record, isGeneral));
    }
  }

  private void add(List<String> names, String pin, PinTarget target, int priority) {
    pins.add(new LockSettings.Pin(String.join(" ", names), pin, priority));
    if (names.equals(ALL)) {
      general.add(new General(target, priority));
    } else {
      names.forEach(name -> specific.add(specific(name, pin, target, priority)));
    }
  }

  private static Specific specific(String word, String pin, PinTarget target, int priority) {
    boolean ofSource = word.startsWith(SOURCE_PREFIX);
    String qualified = ofSource ? word.substring(SOURCE_PREFIX.length()) : word;
    int colon = qualified.lastIndexOf(':');
    String name = colon < 0 ? qualified : qualified.substring(0, colon);
    Wildcard pattern = Wildcard.isPattern(name) ? new Wildcard(name) : null;
    String architecture = colon < 0 ? "" : qualified.substring(colon + 1);
    return new Specific(name, pattern, ofSource, architecture, pin, target, priority);
  }

  private static @Nullable PinTarget target(String pin, boolean isGeneral) {
    String[] parts = pin.split("\\s+", 2);
    String type = Ascii.toLowerCase(parts[0]);
    String text = parts.length > 1 ? parts[1] : "";
    return switch (type) {
      case "release" -> PinTarget.OfRelease.of(text);
      case "origin" -> new PinTarget.OfSite(new Wildcard(text.replaceFirst("^\"(.*)\"$", "$1")));
      case "version", "source-version" ->
          isGeneral
              ? null
              : new PinTarget.OfVersion(PinTarget.VersionText.of(text), !type.equals("version"));
      default -> null;
    };
  }

  /** apt reads the number at the start, so a comment may follow it. */
  private static int priority(Stanza record, boolean isGeneral) {
    String text = record.field("Pin-Priority").orElse("");
    if (text.equals("never") && isGeneral) {
      return NEVER;
    }
    Integer number = Ints.tryParse(text.replaceFirst("(?s)^\\+?(-?\\d*).*", "$1"));
    if (number == null || number == 0 || number != number.shortValue()) {
      throw record.error(
          "Pin-Priority",
          "Pin-Priority should be a number from -32768 to 32767 other than 0, or \"never\" for \"Package: *\"");
    }
    return Math.max(number, NEVER + 1);
  }

  /** One for each record that apt does not read as its author will have meant it. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }
}
