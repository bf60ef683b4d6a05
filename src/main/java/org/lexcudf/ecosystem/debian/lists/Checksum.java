package org.lexcudf.ecosystem.debian.lists;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.lexcudf.base.InputException;
import org.lexcudf.base.Printable;
import org.lexcudf.ecosystem.input.Addresses;
import org.lexcudf.text.Decoder;
import org.lexcudf.text.Limits;

/**
 * What a Release file says of a list.
 *
 * @param digest in hexadecimal
 */
record Checksum(String algorithm, String digest, long size, Path release) {
  /**
   * Refuses a list that is not the one that was promised.
   *
   * @param unpacked whether this is the checksum of what is in the file, if that is an archive
   */
  void verify(Path list, boolean unpacked) {
    String name = Addresses.name(list);
    MessageDigest sum;
    long length;
    try (InputStream file = Addresses.open(list)) {
      sum = MessageDigest.getInstance(algorithm);
      InputStream bytes = new DigestInputStream(unpacked ? Decoder.unpack(file, name) : file, sum);
      length = ByteStreams.exhaust(ByteStreams.limit(bytes, Limits.DEFAULT.inputBytes()));
    } catch (IOException e) {
      throw Decoder.atStart(name, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    if (length != size) {
      throw refusal(name, "has " + length + " bytes, and should have " + size);
    } else if (!HexFormat.of().formatHex(sum.digest()).equalsIgnoreCase(digest)) {
      throw refusal(name, "does not have the " + algorithm + " checksum that it should");
    }
  }

  private InputException refusal(String list, String fault) {
    return new InputException(
        Printable.of(list + ": this list " + fault + ", by " + Addresses.name(release))
            + "\nFetch both again, or make the Release file anew. For apt's own lists, delete the list"
            + " and run \"apt-get update\".");
  }
}
