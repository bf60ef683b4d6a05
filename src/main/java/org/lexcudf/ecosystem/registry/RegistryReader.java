package org.lexcudf.ecosystem.registry;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.input.Manifest;
import org.lexcudf.ecosystem.registry.version.VersionScheme;
import org.lexcudf.model.Installation;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Keep;
import org.lexcudf.model.request.Request;

/** Makes a document of what a program has described, as a reader does of files. */
public final class RegistryReader {
  private static final Keep PIN = new Keep(Keep.Extent.VERSION, "pinned");

  private RegistryReader() {}

  /**
   * Checks the manifests, and makes a document without a request.
   *
   * @param pinned packages that are installed, and must stay
   * @throws InputException with the faulty package in its message
   */
  public static Document read(
      List<Manifest> manifests,
      VersionScheme scheme,
      List<Identity> installed,
      List<Identity> pinned) {
    Registry registry = new Registry(manifests, scheme);
    BitSet members = new BitSet();
    installed.forEach(pkg -> members.set(find(pkg, registry)));
    Map<Integer, Keep> pins = new HashMap<>();
    pinned.forEach(pkg -> pins.put(find(pkg, registry), PIN));
    pins.keySet().forEach(members::set);
    RegistryPolicy policy =
        new RegistryPolicy(
            registry, RegistryProperties.schemaOf(manifests), new Installation(members), pins);
    return new Document(policy.ecosystem(), Request.EMPTY);
  }

  private static int find(Identity installed, Registry registry) {
    String place =
        "the installed package " + Printable.quoted(installed.name() + " " + installed.version());
    Integer pkg;
    try {
      pkg = registry.versionsOf(installed.name()).get(registry.parser.version(installed.version()));
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage());
    }
    if (pkg == null) {
      throw new InputException(
          place + " has no manifest; add one, even if the package is no longer offered");
    }
    return pkg;
  }
}
