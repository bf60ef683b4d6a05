package org.lexcudf.ecosystem.debian.lists;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Function;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.Addresses;
import org.lexcudf.ecosystem.Source;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Limits;

/**
 * What a Release file says of a list.
 *
 * @param digest in hexadecimal
 */
record Checksum(String algorithm, String digest, long size, Path release) {
  /**
   * Reads a list, and refuses it if it is not the one that was promised.
   *
   * @param unpacked whether this is the checksum of what is in the file, if that is an archive
   */
  <T> T read(Path list, boolean unpacked, Function<Source, T> reader) {
    try {
      return checking(list, unpacked, reader);
    } catch (InputException e) {
      // A list that was cut short or damaged is better described as that than by its syntax.
      checking(list, unpacked, source -> source);
      throw e;
    }
  }

  private <T> T checking(Path list, boolean unpacked, Function<Source, T> reader) {
    return Source.withFile(
        list,
        file -> {
          MessageDigest sum = newDigest();
          CountingInputStream bytes =
              new CountingInputStream(
                  new DigestInputStream(
                      unpacked ? Decoder.unpack(file.stream(), file.name()) : file.stream(), sum));
          T content = reader.apply(new Source(file.name(), bytes, list));
          try {
            ByteStreams.exhaust(ByteStreams.limit(bytes, Limits.DEFAULT.inputBytes()));
          } catch (IOException e) {
            throw Decoder.atStart(file.name(), e);
          }
          if (bytes.getCount() != size) {
            throw refusal(file, "has " + bytes.getCount() + " bytes, and should have " + size);
          } else if (!HexFormat.of().formatHex(sum.digest()).equalsIgnoreCase(digest)) {
            throw refusal(file, "does not have the " + algorithm + " checksum that it should");
          }
          return content;
        });
  }

  private MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private InputException refusal(Source list, String fault) {
    return list.error(
        "this list "
            + fault
            + ", by "
            + Printable.of(Addresses.name(release))
            + "\nFetch both again, or make the Release file anew. For apt's own lists, delete the list"
            + " and run \"apt-get update\".");
  }
}
