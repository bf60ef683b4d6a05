package org.lexcudf.ecosystem.naming;

import org.lexcudf.model.request.Fact;

/** What apt's users type, whether apt reaches us by its own protocol or through apt-cudf. */
public final class AptWords {
  private AptWords() {}

  /** The dots stand for the rest of the user's request. */
  public static Instruction entry(Fact.Kind kind, String name, String version) {
    return kind == Fact.Kind.REMOVE
        ? Instruction.command("apt-get install ...", name + "-")
        : Instruction.command("apt-get install", name + "=" + version);
  }

  public static Instruction unhold(String name) {
    return Instruction.command("apt-mark unhold", name);
  }
}
