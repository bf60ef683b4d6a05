package org.lexcudf.ecosystem.debian;

import org.jspecify.annotations.Nullable;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.DpkgOrder;
import org.lexcudf.ecosystem.Ecosystem;
import org.lexcudf.ecosystem.Escapes;
import org.lexcudf.ecosystem.cudf.LabelledCudf;
import org.lexcudf.model.Property;
import org.lexcudf.model.Universe;

/** Debian's names and versions in CUDF, as apt-cudf and the MISC files have them. */
class DebianCudf extends LabelledCudf {
  static final String NAME = "name";
  static final String VERSION = "number";
  static final String NATIVE = "native";

  /** How dose marks the names that only stand for a feature, lately and formerly. */
  private static final String VIRTUAL_PREFIX = "--virtual-";

  private static final String VIRTUAL_SUFFIX = "--virtual";

  /** Such as ":amd64", which users leave out; or empty. Threads may race to find it. */
  private @Nullable String nativeSuffix;

  DebianCudf(Universe universe) {
    super(universe, NAME, VERSION);
  }

  @Override
  protected final int compare(String a, String b) {
    return DpkgOrder.compare(a, b);
  }

  @Override
  protected final String shown(String cudfName) {
    String name = cudfName;
    if (name.startsWith(VIRTUAL_PREFIX) && !name.equals(VIRTUAL_PREFIX)) {
      name = name.substring(VIRTUAL_PREFIX.length());
    } else if (name.endsWith(VIRTUAL_SUFFIX) && !name.equals(VIRTUAL_SUFFIX)) {
      name = name.substring(0, name.length() - VIRTUAL_SUFFIX.length());
    }
    String qualified = Printable.of(Escapes.decode(name));
    if (!qualified.contains(":")) {
      return super.shown(name);
    }
    return qualified.endsWith(nativeSuffix())
        ? qualified.substring(0, qualified.length() - nativeSuffix().length())
        : qualified;
  }

  @Override
  protected final String qualified(String word) {
    return word.contains(":") ? word : word + nativeSuffix();
  }

  private String nativeSuffix() {
    String suffix = nativeSuffix == null ? findNativeSuffix() : nativeSuffix;
    nativeSuffix = suffix;
    return suffix;
  }

  private String findNativeSuffix() {
    Property marker = universe().schema().find(NATIVE).orElse(null);
    for (int pkg = 0; marker != null && pkg < universe().size(); pkg++) {
      if (universe().value(pkg, marker).toString().equals("1")) {
        String name = Escapes.decode(universe().nameText(pkg));
        return name.contains(":") ? name.substring(name.lastIndexOf(':')) : "";
      }
    }
    return "";
  }

  /** dose has a package provide its name without an architecture, and under other ones. */
  @Override
  protected final boolean isOwnName(String cudfName, int pkg) {
    return unqualified(shown(cudfName)).equals(unqualified(name(universe().nameOf(pkg))));
  }

  private static String unqualified(String name) {
    return name.contains(":") ? name.substring(0, name.indexOf(':')) : name;
  }

  @Override
  public boolean isManual(int pkg) {
    return says(pkg, "apt-automatic", false) || universe().field(pkg, "manual").equals("1");
  }

  @Override
  protected final Ecosystem over(Universe other) {
    return new DebianCudf(other);
  }
}
