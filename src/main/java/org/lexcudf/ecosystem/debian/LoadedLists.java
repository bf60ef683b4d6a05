package org.lexcudf.ecosystem.debian;

import org.lexcudf.ecosystem.Document;
import org.lexcudf.ecosystem.ListOptions;
import org.lexcudf.ecosystem.LoadedFiles;

/**
 * Debian's files for many questions, most of which share one document. A question that needs other
 * lists of a directory, or another platform, gets a document of its own. Only the latest of those
 * is kept.
 */
final class LoadedLists implements LoadedFiles {
  private record Made(PackageLists.Selection selection, Document document) {
    static Made of(PackageLists lists) {
      return new Made(lists.selection(), lists.document());
    }
  }

  private final DebianFiles files;
  private final Made usual;
  private Made latest;

  LoadedLists(DebianFiles files) {
    this.files = files;
    this.usual = Made.of(new PackageLists(files, files.inputs.lists()));
    this.latest = usual;
  }

  @Override
  public Document document(ListOptions options) {
    if (options.equals(files.inputs.lists())) {
      return usual.document();
    }
    PackageLists lists = new PackageLists(files, options);
    PackageLists.Selection selection = lists.selection();
    if (selection.equals(usual.selection())) {
      return usual.document();
    } else if (!selection.equals(latest.selection())) {
      latest = usual; // The former one must not take up memory beside the new one.
      latest = Made.of(lists);
    }
    return latest.document();
  }
}
