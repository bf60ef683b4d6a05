package org.lexcudf.cli.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Iterables;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import org.lexcudf.base.InputException;
import org.lexcudf.cli.arguments.Flag;
import org.lexcudf.ecosystem.input.FirstStanza;
import org.lexcudf.ecosystem.input.Source;
import org.lexcudf.text.Decoder;

/** What a file holds that an answer is about to replace. */
public enum FileContent {
  DEBIAN_LIST("a list of Debian's packages", Flag.REPO),
  DPKG_STATUS("dpkg's status file", Flag.INSTALLED),
  SCENARIO("an APT scenario", Flag.REPO),
  RELEASE("a Release file", Flag.REPO),
  PREFERENCES("a file of apt's preferences", Flag.PREFERENCES),
  APT_SETTINGS("one of apt's own files", Flag.REPO),
  P2_REPOSITORY("p2 metadata", Flag.REPO),
  P2_PROFILE("a p2 profile", Flag.INSTALLED),
  ZIP("a zip archive", Flag.REPO),

  /** A problem or a solution. */
  CUDF("a CUDF document", Flag.REPO),
  LOCK("a lock", Flag.INSTALLED),
  OTHER("something else", Flag.REPO);

  private static final List<String> ANSWER_FIELDS =
      List.of("Install", "Remove", "Autoremove", "Installed");
  private static final List<String> RELEASE_FIELDS =
      List.of("Suite", "Codename", "Origin", "Archive", "Architectures", "SHA256", "MD5Sum");
  private static final List<String> SETTING_STARTS =
      List.of("deb ", "deb-src ", "APT::", "APT {", "Dir::", "Dir {", "Acquire::");

  final String description;

  /** The option that reads such a file. */
  final Flag option;

  FileContent(String description, Flag option) {
    this.description = description;
    this.option = option;
  }

  /** No command writes such a file, so it cannot be an earlier answer. */
  boolean isOnlyRead() {
    return this != CUDF && this != LOCK && this != OTHER;
  }

  /** Whether the option takes the file itself, and not just a directory that it is found from. */
  boolean canBeGiven() {
    return this != SCENARIO && this != RELEASE && this != APT_SETTINGS;
  }

  /** The file is a regular one. If it cannot be read, no command can have it as an input either. */
  public static FileContent of(File file) {
    try (InputStream stream = Decoder.open(file)) {
      return of(new Source(file.getPath(), stream, null));
    } catch (IOException | InputException e) {
      return OTHER;
    }
  }

  private static FileContent of(Source file) {
    if (file.isZip()) {
      return ZIP;
    }
    String head = file.head().stripLeading();
    if (head.startsWith("<") && head.contains("<repository")) {
      return P2_REPOSITORY;
    } else if (head.startsWith("<")) {
      return head.contains("<profile") ? P2_PROFILE : OTHER;
    } else if (head.contains("\"formatVersion\"")) {
      return LOCK;
    }
    return head.startsWith("-----BEGIN PGP")
        ? (head.contains("\nSource:") ? DEBIAN_LIST : RELEASE)
        : ofStanza(file.firstStanza());
  }

  private static FileContent ofStanza(FirstStanza stanza) {
    if (Iterables.any(
        List.of("package:", "preamble:", "request:", "Preamble:"), stanza::startsWith)) {
      return CUDF;
    } else if (stanza.startsWith("Request: EDSP")) {
      return SCENARIO;
    } else if (Iterables.any(ANSWER_FIELDS, stanza::has)) {
      // An answer to apt names its packages too.
      return stanza.startsWith("Package:") ? CUDF : OTHER;
    } else if (stanza.has("Pin") || stanza.has("Explanation")) {
      return PREFERENCES;
    } else if (stanza.has("Auto-Installed")
        || stanza.has("Types")
        || Iterables.any(SETTING_STARTS, stanza::startsWith)) {
      return APT_SETTINGS;
    } else if (stanza.has("Package") || stanza.has("Source")) {
      return stanza.has("Status") ? DPKG_STATUS : DEBIAN_LIST;
    }
    return Iterables.any(RELEASE_FIELDS, stanza::has) ? RELEASE : OTHER;
  }

  /** Whether a CUDF file says only which packages are installed, as a solve's answer does. */
  static boolean isSolution(File file) {
    try (InputStream stream = Decoder.open(file)) {
      BufferedReader lines =
          new BufferedReader(
              new InputStreamReader(Decoder.decode(stream, file.getPath()), ISO_8859_1));
      int notInstalled = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("package:")) {
          notInstalled++;
        } else if (line.strip().equals("installed: true")) {
          notInstalled--;
        } else if (!line.isBlank() && !line.startsWith("#") && !line.startsWith("version:")) {
          return false;
        }
      }
      return notInstalled == 0;
    } catch (IOException e) {
      throw Decoder.atStart(file.getPath(), e);
    }
  }
}
