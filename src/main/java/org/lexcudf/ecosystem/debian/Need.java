package org.lexcudf.ecosystem.debian;

import java.util.List;
import org.lexcudf.model.NameTable;

/** One clause of a relation. All packages of an architecture that write it alike share it. */
final class Need {
  private final List<Atom> atoms;
  private final List<Deb> options;
  private final boolean choice;

  /** In the usual case, that its one option has a name to itself: the id of that name. */
  final int soleName;

  private final String implied;

  /** A clause that Debian did not write has no atoms, but words that stand for it. */
  Need(List<Atom> atoms, List<Deb> options, String implied) {
    this.implied = implied;
    this.atoms = atoms;
    this.options = options;
    boolean several = false;
    for (int i = 1; i < options.size(); i++) {
      several |= !options.get(i).isSiblingOf(options.get(0));
    }
    this.choice = several;
    boolean isWholeName = options.size() == 1 && options.get(0).siblings.size() == 1;
    this.soleName = isWholeName ? options.get(0).nameId : NameTable.ABSENT;
  }

  List<Atom> atoms() {
    return atoms;
  }

  /** The packages that meet it, in the order that apt would try them. */
  List<Deb> options() {
    return options;
  }

  /** Whether they are of several names or architectures. */
  boolean isChoice() {
    return choice;
  }

  boolean isMetAtTheStart() {
    for (Deb option : options) {
      if (option.installed) {
        return true;
      }
    }
    return false;
  }

  boolean sharesNameWith(Need other) {
    for (Atom atom : atoms) {
      if (Atom.mentions(other.atoms, atom.name())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return atoms.isEmpty() ? implied : Atom.format(atoms);
  }
}
