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
import org.lexcudf.ecosystem.debian.catalog.Deb;
import org.lexcudf.ecosystem.naming.DpkgOrder;

/** The kernels that autoremoval spares: the booted one, and then the newest. */
public final class Kernels {
  private static final int LEAST_COUNT = 2;
  private static final Pattern IMAGE =
      Pattern.compile(
          "(?:linux|kfreebsd|gnumach)-image-(?:unsigned-)?(\\d+\\..*)(?<!-dbg|-dbgsym)");

  private final AptSettings settings;
  private final Set<String> releases;
  private final Set<String> sparedReleases = new HashSet<>();

  public Kernels(List<Deb> installed, AptSettings settings) {
    this.settings = settings;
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
    String stated = settings.configuration.text("APT::NeverAutoRemove::KernelCount", "");
    int count = Math.max(LEAST_COUNT, requireNonNullElse(Ints.tryParse(stated), 0));
    for (String version : releasesByVersion.keySet()) {
      if (versions.size() < count) {
        versions.add(version);
      }
    }
    releases = Set.copyOf(releasesByVersion.values());
    versions.forEach(version -> sparedReleases.addAll(releasesByVersion.get(version)));
    if (!settings.bootedKernel.isEmpty()) {
      sparedReleases.add(settings.bootedKernel);
    }
  }

  /** Whether the package belongs to one of the installed kernels. */
  public boolean isKernelPackage(Deb deb) {
    return belongsToAny(deb.name(), releases);
  }

  public boolean spares(Deb deb) {
    return belongsToAny(deb.name(), sparedReleases);
  }

  private boolean belongsToAny(String name, Set<String> kernels) {
    for (int hyphen = name.indexOf('-'); hyphen >= 0; hyphen = name.indexOf('-', hyphen + 1)) {
      if (kernels.contains(name.substring(hyphen + 1))
          && settings.isKernelPrefix(name.substring(0, hyphen))) {
        return true;
      }
    }
    return false;
  }
}
