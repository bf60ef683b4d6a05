package org.lexcudf.cudf.read;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.syntax.Field;
import org.lexcudf.cudf.syntax.Leniency;
import org.lexcudf.cudf.syntax.PackageSpec;
import org.lexcudf.cudf.syntax.StanzaDecoder;
import org.lexcudf.cudf.syntax.StanzaGrammar;
import org.lexcudf.model.Installation;
import org.lexcudf.model.Universe;
import org.lexcudf.model.request.Answer;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Limits;
import org.lexcudf.text.stanza.Block;
import org.lexcudf.text.stanza.BlockReader;
import org.lexcudf.text.stanza.Lines;
import org.lexcudf.text.stanza.StanzaCursor;

/** Reads what a solver wrote. Only {@code package}, {@code version} and {@code installed} count. */
public final class SolutionReader {

  private static final Schema CORE = new Schema(List.of());
  private static final List<String> KEYS = List.of("package", "version", "installed");

  private SolutionReader() {}

  public static Answer read(InputStream input, String source, Universe universe) {
    BlockReader blocks = new BlockReader(Decoder.decode(input, source), Limits.DEFAULT);
    Leniency leniency = new Leniency(false);
    StanzaDecoder decoder = new StanzaDecoder(leniency);
    CudfLookup lookup = new CudfLookup(universe);
    BitSet installed = new BitSet();
    List<String> unknown = new ArrayList<>();
    long firstLine = 1;
    for (Block block = blocks.next(); block != null; block = blocks.next()) {
      block.requireWhole(source, firstLine);
      if (firstLine == 1 && Lines.trimmed(block.text, 0).equals("FAIL")) {
        return new Answer(true, new Installation(installed), unknown);
      }
      StanzaCursor cursor = new StanzaCursor(block);
      for (; cursor.findStanza(); cursor.skipStanza()) {
        List<Field> fields =
            StanzaGrammar.parse(
                block.text, cursor.offset(), source, firstLine + cursor.linesPassed(), leniency);
        if (decoder.kind(fields).equals("package")) {
          fields.removeIf(field -> !KEYS.contains(field.key()));
          PackageSpec spec = decoder.pkg(fields, CORE);
          int pkg = lookup.find(spec.name(), spec.version());
          if (spec.isInstalled() && pkg == Universe.NO_PACKAGE) {
            unknown.add(spec.name() + " " + spec.version());
          } else if (spec.isInstalled()) {
            installed.set(pkg);
          }
        }
      }
      firstLine += cursor.linesPassed();
    }
    return new Answer(false, new Installation(installed), unknown);
  }
}
