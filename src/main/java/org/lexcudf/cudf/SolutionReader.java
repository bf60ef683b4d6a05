package org.lexcudf.cudf;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.model.Installation;
import org.lexcudf.model.PackageSpec;
import org.lexcudf.model.Property;
import org.lexcudf.model.Schema;
import org.lexcudf.model.Universe;
import org.lexcudf.text.Block;
import org.lexcudf.text.BlockReader;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Limits;
import org.lexcudf.text.Lines;
import org.lexcudf.text.StanzaCursor;

/** Reads what a solver wrote. Only {@code package}, {@code version} and {@code installed} count. */
public final class SolutionReader {
  /**
   * What a solution file claims.
   *
   * @param failed whether it says that there is no solution
   * @param strangers the installed packages that the universe does not have
   */
  public record Claim(boolean failed, Installation installation, List<String> strangers) {}

  private static final Schema CORE = new Schema(List.of());
  private static final List<String> KEYS = List.of("package", "version", "installed");

  private SolutionReader() {}

  public static Claim read(InputStream input, String source, Universe universe) {
    BlockReader blocks = new BlockReader(Decoder.decode(input, source), Limits.DEFAULT);
    Leniency leniency = new Leniency(false);
    StanzaDecoder decoder = new StanzaDecoder(leniency);
    BitSet installed = new BitSet();
    List<String> strangers = new ArrayList<>();
    int firstLine = 1;
    for (Block block = blocks.next(); block != null; block = blocks.next()) {
      block.requireWhole(source, firstLine);
      if (firstLine == 1 && Lines.trimmed(block.text, 0).equals("FAIL")) {
        return new Claim(true, new Installation(installed), strangers);
      }
      StanzaCursor cursor = new StanzaCursor(block);
      for (; cursor.findStanza(); cursor.skipStanza()) {
        List<Field> fields =
            StanzaGrammar.parse(
                block.text, cursor.offset(), source, firstLine + cursor.linesPassed(), leniency);
        if (decoder.kind(fields).equals("package")) {
          fields.removeIf(field -> !KEYS.contains(field.key()));
          note(decoder.pkg(fields, CORE), universe, installed, strangers);
        }
      }
      firstLine += cursor.linesPassed();
    }
    return new Claim(false, new Installation(installed), strangers);
  }

  private static void note(
      PackageSpec spec, Universe universe, BitSet installed, List<String> strangers) {
    if (spec.value(Property.INSTALLED).toString().equals("true")) {
      int pkg = universe.find(spec.name(), spec.version());
      if (pkg == Universe.NO_PACKAGE) {
        strangers.add(spec.name() + " " + spec.version());
      } else {
        installed.set(pkg);
      }
    }
  }
}
