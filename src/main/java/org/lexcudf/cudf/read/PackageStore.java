package org.lexcudf.cudf.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lexcudf.base.IntList;
import org.lexcudf.base.Place;
import org.lexcudf.cudf.CudfFields;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.ItemSink;
import org.lexcudf.cudf.syntax.PackageSpec;
import org.lexcudf.cudf.syntax.PlainValues;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Value;
import org.lexcudf.text.stanza.Lines;

/** The fields of a document's packages: text left in place for plain ones, specs for the rest. */
final class PackageStore implements CudfFields {
  private final List<StoredBlock> blocks = new ArrayList<>();
  private final IntList blockOf = new IntList();
  private final IntList stanzaOf = new IntList();
  private final Map<Integer, PackageSpec> specs = new HashMap<>();

  /** Records the next package, a stanza of the block that is added next. */
  void add(int stanza) {
    blockOf.add(blocks.size());
    stanzaOf.add(stanza);
  }

  void add(StoredBlock block) {
    blocks.add(block);
  }

  /** Gives the fields of the package recorded last, which is not plain. */
  void decoded(PackageSpec spec) {
    specs.put(blockOf.size() - 1, spec);
  }

  Place place(String source, int pkg) {
    return blocks.get(blockOf.get(pkg)).place(source, stanzaOf.get(pkg));
  }

  @Override
  public Value value(int pkg, Property property) {
    StoredBlock block = blocks.get(blockOf.get(pkg));
    if (!block.isPlain(stanzaOf.get(pkg))) {
      return requireNonNull(specs.get(pkg)).value(property);
    }
    int at = block.valueOffset(stanzaOf.get(pkg), property);
    if (at == 0) {
      return property.defaultValue();
    } else if (property.type().isInteger()) {
      return new Value.Numeric(PlainValues.numberAt(block.text, at));
    } else if (!property.type().isRelation()) {
      return new Value.Text(Lines.trimmed(block.text, at));
    }
    Formula.Collector collector = new Formula.Collector();
    PlainValues.items(block.text, at, property.type(), collector);
    return collector.formula();
  }

  @Override
  public void send(int pkg, Property property, ItemSink sink) {
    StoredBlock block = blocks.get(blockOf.get(pkg));
    int at = block.isPlain(stanzaOf.get(pkg)) ? block.valueOffset(stanzaOf.get(pkg), property) : 0;
    if (at == 0) {
      CudfFields.super.send(pkg, property, sink);
    } else {
      PlainValues.items(block.text, at, property.type(), sink);
    }
  }
}
