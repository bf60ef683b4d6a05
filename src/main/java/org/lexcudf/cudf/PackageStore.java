package org.lexcudf.cudf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.base.Place;
import org.lexcudf.model.Formula;
import org.lexcudf.model.ItemSink;
import org.lexcudf.model.PackageFields;
import org.lexcudf.model.PackageSpec;
import org.lexcudf.model.Property;
import org.lexcudf.model.Value;
import org.lexcudf.text.Lines;

/** The fields of a document's packages: text left in place for plain ones, specs for the rest. */
final class PackageStore implements PackageFields {
  private final List<ScannedBlock> blocks = new ArrayList<>();
  private final IntList firstLines = new IntList();
  private final IntList blockOf = new IntList();
  private final IntList stanzaOf = new IntList();
  private final Map<Integer, PackageSpec> specs = new HashMap<>();

  /** Records the next package. */
  void add(ScannedBlock block, int firstLine, int stanza) {
    if (blocks.isEmpty() || blocks.get(blocks.size() - 1) != block) {
      blocks.add(block);
      firstLines.add(firstLine);
    }
    blockOf.add(blocks.size() - 1);
    stanzaOf.add(stanza);
  }

  /** Gives the fields of the package recorded last, which is not plain. */
  void decoded(PackageSpec spec) {
    specs.put(blockOf.size() - 1, spec);
  }

  Place place(String source, int pkg) {
    ScannedBlock scanned = blocks.get(blockOf.get(pkg));
    int start = scanned.cell(stanzaOf.get(pkg), ScannedBlock.START);
    return scanned.block.place(source, firstLines.get(blockOf.get(pkg)), start);
  }

  @Override
  public Value value(int pkg, Property property) {
    ScannedBlock scanned = blocks.get(blockOf.get(pkg));
    if (!scanned.isPlain(stanzaOf.get(pkg))) {
      return requireNonNull(specs.get(pkg)).value(property);
    }
    int at = scanned.valueOffset(stanzaOf.get(pkg), property);
    byte[] text = scanned.block.text;
    if (at == 0) {
      return property.defaultValue();
    } else if (property.type().isInteger()) {
      return new Value.Numeric(PlainValues.numberAt(text, at));
    } else if (!property.type().holdsItems()) {
      return new Value.Text(Lines.trimmed(text, at));
    }
    Formula.Collector collector = new Formula.Collector();
    PlainValues.items(text, at, property.type(), collector);
    return collector.formula();
  }

  @Override
  public void send(int pkg, Property property, ItemSink sink) {
    ScannedBlock scanned = blocks.get(blockOf.get(pkg));
    if (!scanned.isPlain(stanzaOf.get(pkg))) {
      ((Formula) value(pkg, property)).sendTo(sink);
      return;
    }
    int at = scanned.valueOffset(stanzaOf.get(pkg), property);
    if (at == 0) {
      ((Formula) property.defaultValue()).sendTo(sink);
    } else {
      PlainValues.items(scanned.block.text, at, property.type(), sink);
    }
  }
}
