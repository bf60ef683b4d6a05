package org.lexcudf.ecosystem.dose;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.Escapes;
import org.lexcudf.cudf.read.Comments;
import org.lexcudf.ecosystem.LiteralPolicy;
import org.lexcudf.ecosystem.cudf.Dialect;
import org.lexcudf.ecosystem.cudf.LabelledNaming;
import org.lexcudf.ecosystem.naming.AptWords;
import org.lexcudf.ecosystem.naming.DpkgOrder;
import org.lexcudf.ecosystem.naming.FixAdvice;
import org.lexcudf.ecosystem.naming.Instruction;
import org.lexcudf.ecosystem.naming.Lifting;
import org.lexcudf.ecosystem.naming.Naming;
import org.lexcudf.model.Origin;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Fact;

/** The properties in which apt-cudf, MISC and our export keep Debian's names and versions. */
public final class DoseDialect extends Dialect {
  private static final String NAME = "name";
  private static final String VERSION = "number";
  private static final String NATIVE = "native";
  private static final String APT_ID = "apt-id";

  public DoseDialect() {
    super(
        List.of(NAME, VERSION),
        List.of(NATIVE, APT_ID),
        new LiteralPolicy.Marks(Map.of("apt-automatic", "false", "manual", "1"), List.of()));
  }

  @Override
  public Naming naming(Universe universe, Comments comments) {
    return new DoseNaming(universe);
  }

  /** Debian's names and versions in CUDF, as apt-cudf and the MISC files have them. */
  private static final class DoseNaming extends LabelledNaming {

    /** dose marks a name that is only provided with this prefix; older files have the suffix. */
    private static final String VIRTUAL_PREFIX = "--virtual-";

    private static final String VIRTUAL_SUFFIX = "--virtual";

    /**
     * apt-cudf requests this package, which depends on the user's request and the Essential
     * packages.
     */
    private static final String DUMMY_REQUEST = "dose-dummy-request";

    /** Such as ":amd64", or empty. */
    private final Supplier<String> nativeSuffix = Suppliers.memoize(this::findNativeSuffix);

    DoseNaming(Universe universe) {
      super(universe, NAME, VERSION);
    }

    @Override
    protected int compare(String a, String b) {
      return DpkgOrder.compare(a, b);
    }

    @Override
    protected String shown(String cudfName) {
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
      return qualified.endsWith(nativeSuffix.get())
          ? qualified.substring(0, qualified.length() - nativeSuffix.get().length())
          : qualified;
    }

    @Override
    protected String qualified(String word) {
      return word.contains(":") ? word : word + nativeSuffix.get();
    }

    private String findNativeSuffix() {
      if (universe.schema().find(NATIVE).isEmpty()) {
        return "";
      }
      for (int pkg = 0; pkg < universe.size(); pkg++) {
        if (universe.field(pkg, NATIVE).equals("1")) {
          String name = Escapes.decode(universe.identity(pkg).name());
          return name.contains(":") ? name.substring(name.lastIndexOf(':')) : "";
        }
      }
      return "";
    }

    private boolean isFromApt() {
      return universe.schema().find(APT_ID).isPresent();
    }

    /** dose has a package provide its name without an architecture, and under other ones. */
    @Override
    public String plainName(String cudfName) {
      String name = shown(cudfName);
      return name.contains(":") ? name.substring(0, name.indexOf(':')) : name;
    }

    @Override
    public FixAdvice advice() {
      return new ByEditing() {
        /**
         * apt-cudf turns a hold into "keep: version", and dose an Essential mark into "keep:
         * package".
         */
        @Override
        public Lifting lifting(int pkg, Keep keep) {
          if (keep.extent() == Keep.Extent.PACKAGE) {
            return Lifting.BY_EDIT.ofVital();
          }
          return keep.extent() == Keep.Extent.VERSION && isFromApt()
              ? Lifting.by(AptWords.unhold(name(pkg)))
              : super.lifting(pkg, keep);
        }

        @Override
        public Optional<Instruction> callersEntry(Fact.Kind kind, int pkg) {
          return isFromApt()
              ? Optional.of(AptWords.entry(kind, name(pkg), version(pkg)))
              : super.callersEntry(kind, pkg);
        }

        @Override
        public boolean isAddedByCaller(Origin entry) {
          return entry.names().equals(List.of(DUMMY_REQUEST));
        }
      };
    }
  }
}
