package org.lexcudf.cudf.read;

import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Place;
import org.lexcudf.base.Printable;
import org.lexcudf.cudf.CudfLookup;
import org.lexcudf.cudf.Formula;
import org.lexcudf.cudf.Item;
import org.lexcudf.cudf.ItemRequest;
import org.lexcudf.cudf.syntax.Field;
import org.lexcudf.cudf.syntax.Leniency;
import org.lexcudf.cudf.syntax.PackageSpec;
import org.lexcudf.cudf.syntax.PlainPreamble;
import org.lexcudf.cudf.syntax.PlainRequest;
import org.lexcudf.cudf.syntax.PlainSchema;
import org.lexcudf.cudf.syntax.StanzaDecoder;
import org.lexcudf.cudf.syntax.StanzaGrammar;
import org.lexcudf.cudf.syntax.ValueGrammar;
import org.lexcudf.model.Universe;
import org.lexcudf.model.parts.Identity;
import org.lexcudf.model.parts.Offers;
import org.lexcudf.model.request.Problem;
import org.lexcudf.model.request.Request;
import org.lexcudf.model.schema.Property;
import org.lexcudf.model.schema.Schema;
import org.lexcudf.model.schema.Type;
import org.lexcudf.model.schema.Value;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.stanza.Block;
import org.lexcudf.text.stanza.BlockPipeline;
import org.lexcudf.text.stanza.BlockReader;
import org.lexcudf.text.stanza.Lines;
import org.lexcudf.text.stanza.StanzaCursor;

/** Reads a CUDF document. Stanzas take the fast lane where they can, and the grammar otherwise. */
public final class CudfReader {
  private final String source;
  private final ReadOptions options;
  private final Leniency leniency;
  private final StanzaDecoder decoder;
  private final CudfUniverseBuilder builder = new CudfUniverseBuilder();
  private final PackageStore store = new PackageStore();
  private final Comments comments = new Comments();
  private Schema schema = new Schema(List.of());
  private @Nullable ItemRequest request;

  /** The number of the current block's first line. */
  private long firstLine = 1;

  private CudfReader(String source, ReadOptions options) {
    this.source = source;
    this.options = options;
    this.leniency = new Leniency(options.strict());
    this.decoder = new StanzaDecoder(leniency);
  }

  /**
   * Reads the stream to its end, and leaves it open.
   *
   * @param source what messages call the input
   * @throws InputException if it is not a document
   */
  public static CudfDocument read(InputStream input, String source, ReadOptions options) {
    InputStream text = options.strict() ? undecoded(input, source) : Decoder.decode(input, source);
    return new CudfReader(source, options).read(new BlockReader(text, options.limits()));
  }

  private static InputStream undecoded(InputStream input, String source) {
    Decoder.Preview preview = Decoder.preview(input, source, Decoder.PEEK);
    if (preview.isEncoded()) {
      throw Leniency.refusal(
          new Place(source, 1, 1, ""), "the input is compressed, or in UTF-16 or UTF-32");
    }
    return preview.stream();
  }

  /** Reads a single item, such as "a >= 2". */
  public static Item item(String text) {
    Field field = new Field("item", 1, "item: " + text);
    Value value =
        new ValueGrammar(field, new Leniency(false)).value(new Property("item", Type.VPKG, null));
    return ((Formula) value).items().get(0);
  }

  private CudfDocument read(BlockReader blocks) {
    ScannedBlock first = readHead(blocks);
    PlainSchema plain = new PlainSchema(schema);
    try (BlockPipeline<ScannedBlock> pipeline = pipeline(blocks, plain)) {
      ReadOptions.NeededProperties needed = options.needed();
      long bytes = 0;
      for (ScannedBlock scanned = first; scanned != null; scanned = pipeline.next()) {
        readStanzas(scanned);
        bytes += scanned.block.length;
        boolean[] dropped =
            needed != null && bytes > needed.afterBytes() ? plain.unused(needed.names()) : null;
        store.add(new StoredBlock(scanned, plain, dropped, firstLine));
        firstLine += scanned.linesPassed();
      }
    }
    Place end = new Place(source, firstLine, 1, "");
    if (request == null && builder.size() == 0) {
      throw new InputException(
          end, "the input looks cut short: it has no package and no request", null);
    } else if (request == null && options.needsRequest()) {
      leniency.warn(Leniency.Kind.NO_REQUEST, end, Leniency.NO_REQUEST);
    }
    Universe universe = builder.build(decoder.completed(schema), store);
    refuseDuplicates(universe);
    Request resolved = request == null ? Request.EMPTY : request.resolve(new CudfLookup(universe));
    return new CudfDocument(
        new Problem(universe, resolved),
        leniency.warnings(),
        request == null ? end : null,
        comments);
  }

  private void refuseDuplicates(Universe universe) {
    Offers offers = universe.offers();
    for (int name = 0; name < offers.nameCount(); name++) {
      int list = Offers.ownList(name);
      for (int position = offers.start(list) + 1; position < offers.end(list); position++) {
        if (offers.versionAt(position - 1) == offers.versionAt(position)) {
          throw duplicate(universe, offers.packageAt(position - 1), offers.packageAt(position));
        }
      }
    }
  }

  private InputException duplicate(Universe universe, int first, int second) {
    Identity identity = universe.identity(first);
    String named =
        "package " + Printable.quoted(identity.name()) + " version " + identity.version();
    long line = store.place(source, first).line();
    return new InputException(
        store.place(source, second),
        named + " appears twice",
        "Remove this stanza or the one at line " + line + ", or change a version.");
  }

  /** Reads up to the first stanza. If that is the preamble, the scan has to wait for its schema. */
  private @Nullable ScannedBlock readHead(BlockReader blocks) {
    for (Block block = blocks.next(); block != null; block = blocks.next()) {
      block.requireWhole(source, firstLine);
      StanzaCursor cursor = new StanzaCursor(block);
      boolean hasStanza = cursor.findStanza();
      comments.noteLeading(block, cursor.offset());
      if (hasStanza) {
        if (!Lines.startsWith(block.text, cursor.offset(), "package:")) {
          readPreamble(block, cursor);
        }
        ScannedBlock scanned = new ScannedBlock(block, new PlainSchema(schema));
        scanned.moveTo(cursor.offset(), cursor.linesPassed());
        return scanned.scan(options.fastLane());
      }
      checkEnds(block);
      firstLine += cursor.linesPassed();
    }
    return null;
  }

  private void readPreamble(Block block, StanzaCursor cursor) {
    Schema plain = options.fastLane() ? PlainPreamble.parse(block.text, cursor.offset()) : null;
    if (plain != null) {
      schema = plain;
      cursor.skipStanza();
    } else if (Lines.trimmed(block.text, cursor.offset())
        .toLowerCase(Locale.ROOT)
        .startsWith("preamble:")) {
      List<Field> fields = fields(block, cursor.offset(), cursor.linesPassed());
      decoder.kind(fields);
      schema = decoder.preamble(fields);
      cursor.skipStanza();
    }
  }

  private BlockPipeline<ScannedBlock> pipeline(BlockReader blocks, PlainSchema plain) {
    return new BlockPipeline<>(blocks, options.threads()) {
      @Override
      protected ScannedBlock scan(Block block) {
        return new ScannedBlock(block, plain).scan(options.fastLane());
      }
    };
  }

  private void readStanzas(ScannedBlock scanned) {
    scanned.block.requireWhole(source, firstLine);
    scanned.prefetchNames(builder.names);
    boolean isAfterRequest = request != null;
    for (int stanza = 0; stanza < scanned.stanzaCount(); stanza++) {
      if (request != null) {
        throw new InputException(
            scanned.block.place(source, firstLine, scanned.cell(stanza, ScannedBlock.START)),
            "a stanza follows the request",
            "Move the request to the end, with no blank line inside it.");
      } else if (scanned.isPlain(stanza)) {
        store.add(stanza);
        scanned.addTo(builder, stanza);
      } else {
        readOther(scanned, stanza);
      }
    }
    if (request != null) {
      comments.noteTrailing(
          scanned.block,
          isAfterRequest ? 0 : scanned.cell(scanned.stanzaCount() - 1, ScannedBlock.START));
    }
    checkEnds(scanned.block);
  }

  private void readOther(ScannedBlock scanned, int stanza) {
    int start = scanned.cell(stanza, ScannedBlock.START);
    request = options.fastLane() ? PlainRequest.parse(scanned.block.text, start) : null;
    if (request != null) {
      return;
    }
    List<Field> fields = fields(scanned.block, start, scanned.cell(stanza, ScannedBlock.LINE));
    switch (decoder.kind(fields)) {
      case "request" -> request = decoder.request(fields);
      case "package" -> {
        PackageSpec spec = decoder.pkg(fields, schema);
        store.add(stanza);
        store.decoded(spec);
        builder.add(spec);
      }
      default ->
          throw fields.get(0).error("the preamble must be the first stanza", "Move it to the top.");
    }
  }

  private List<Field> fields(Block block, int start, int linesPassed) {
    return StanzaGrammar.parse(block.text, start, source, firstLine + linesPassed, leniency);
  }

  /** In strict CUDF no blank line holds a CR, and only a comment may lack the final line feed. */
  private void checkEnds(Block block) {
    if (!options.strict()) {
      return;
    }
    byte[] text = block.text;
    for (int at = 0; at < block.length; at = Lines.end(text, at) + 1) {
      int end = Lines.end(text, at);
      if (Lines.isBlank(text, at) && Lines.decode(text, at, end).contains("\r")) {
        leniency.allow(
            block.place(source, firstLine, at), "this blank line holds a carriage return");
      }
      if (block.unterminated && end == block.length - 1 && text[at] != '#') {
        leniency.allow(block.place(source, firstLine, end), "the last line has no line feed");
      }
    }
  }
}
