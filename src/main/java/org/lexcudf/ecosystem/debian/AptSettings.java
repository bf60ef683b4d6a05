package org.lexcudf.ecosystem.debian;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of apt's configuration that guard against autoremoval, which a scenario leaves out. */
public final class AptSettings {
  private static final Pattern SETTING = Pattern.compile("(?m)^(\\S+) \"(.*)\";$");

  /** Only apt knows which kernels it would spare, so all are spared. */
  private static final String KERNELS =
      "^(linux|kfreebsd|gnumach)-.*[0-9]|^linux-(image|firmware)|^firmware-linux|-(modules|kernel)-[0-9]";

  private final List<Pattern> neverRemoved = new ArrayList<>(List.of(Pattern.compile(KERNELS)));
  private final List<Key> keeping =
      new ArrayList<>(List.of(Key.PRE_DEPENDS, Key.DEPENDS, Key.RECOMMENDS, Key.SUGGESTS));

  /** Takes what {@code apt-config dump} prints. */
  AptSettings(String dump) {
    for (Matcher setting = SETTING.matcher(dump); setting.find(); ) {
      boolean off =
          List.of("false", "no", "0", "off").contains(setting.group(2).toLowerCase(Locale.ROOT));
      switch (setting.group(1).toLowerCase(Locale.ROOT)) {
        case "apt::neverautoremove::" -> neverRemoved.add(pattern(setting.group(2)));
        case "apt::autoremove::suggestsimportant" ->
            keeping.removeIf(key -> off && key == Key.SUGGESTS);
        case "apt::autoremove::recommendsimportant" ->
            keeping.removeIf(key -> off && key == Key.RECOMMENDS);
        default -> {}
      }
    }
  }

  /** Asks {@code apt-config}. Where there is none, apt's defaults hold. */
  public static AptSettings ofSystem() {
    try {
      Process process =
          new ProcessBuilder("apt-config", "dump", "APT::NeverAutoRemove", "APT::AutoRemove")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream dump = process.getInputStream()) {
        return new AptSettings(new String(dump.readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      return new AptSettings("");
    }
  }

  /** A pattern that cannot be read spares everything, which is the safe side. */
  private static Pattern pattern(String posix) {
    try {
      return Pattern.compile(posix.contains("[:") ? "" : posix, Pattern.CASE_INSENSITIVE);
    } catch (IllegalArgumentException e) {
      return Pattern.compile("");
    }
  }

  boolean neverAutoremoves(String name) {
    return neverRemoved.stream().anyMatch(pattern -> pattern.matcher(name).find());
  }

  Key[] keepingRelations() {
    return keeping.toArray(new Key[0]);
  }
}
