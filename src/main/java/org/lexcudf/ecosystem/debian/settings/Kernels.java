package org.lexcudf.ecosystem.debian.settings;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.ecosystem.debian.archive.Deb;

/** The kernels that autoremoval spares: the booted one, and then the newest. */
public final class Kernels {
  private static final int LEAST_COUNT = 2;
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?:linux|kfreebsd|gnumach)-image-(?:unsigned-)?(\\d+\\..*)(?<!-dbg|-dbgsym)");

  private Kernels() {}

  /** A pattern that matches the names of the packages that belong to those kernels. */
  public static Pattern spared(List<Deb> installed, AptSettings settings) {
    ListMultimap<String, String> releasesByVersion =
        MultimapBuilder.treeKeys(Collections.<String>reverseOrder(DpkgOrder::compare))
            .arrayListValues()
            .build();
    Set<String> versions = new HashSet<>();
    for (Deb deb : installed) {
      Matcher image = IMAGE.matcher(deb.name());
      if (image.matches()) {
        releasesByVersion.put(deb.version(), image.group(1));
        if (image.group(1).equals(settings.bootedKernel)) {
          versions.add(deb.version());
        }
      }
    }
    int count =
        Math.max(
            LEAST_COUNT,
            requireNonNullElse(
                Ints.tryParse(settings.text("APT::NeverAutoRemove::KernelCount", "")), 0));
    for (String version : releasesByVersion.keySet()) {
      if (versions.size() < count) {
        versions.add(version);
      }
    }
    String releases =
        Stream.concat(
                Stream.of(settings.bootedKernel),
                versions.stream().flatMap(version -> releasesByVersion.get(version).stream()))
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    List<String> prefixes = settings.list("APT::VersionedKernelPackages");
    return AptSettings.pattern(
        "^(" + (prefixes.isEmpty() ? ".*" : String.join("|", prefixes)) + ")-(" + releases + ")$");
  }
}
