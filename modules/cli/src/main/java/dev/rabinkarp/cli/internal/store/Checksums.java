package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/**
 * What the checksums of an index's last commit say.
 *
 * @param files how many files it has
 * @param bytes how many bytes they have
 * @param faults a line for each one that is damaged or missing
 */
public record Checksums(int files, long bytes, List<String> faults) {
  /** Reads every file to its end. It writes nothing, and starts over if an update commits. */
  public static Checksums verify(Path folder, Terminal terminal) throws IOException {
    try (Directory directory = IndexFolder.open(folder)) {
      while (true) {
        long generation = SegmentInfos.getLastCommitGeneration(directory);
        Checksums result = verify(directory, folder, terminal);
        if (result.faults.isEmpty()
            || generation == SegmentInfos.getLastCommitGeneration(directory)) {
          return result;
        }
      }
    }
  }

  private static Checksums verify(Directory directory, Path folder, Terminal terminal)
      throws IOException {
    Collection<String> names;
    try {
      names = new TreeSet<>(SegmentInfos.readLatestCommit(directory).files(true));
    } catch (IndexNotFoundException e) {
      throw IndexFolder.unfinished(folder, e);
    } catch (CorruptIndexException
        | IndexFormatTooOldException
        | IndexFormatTooNewException
        | NoSuchFileException e) {
      return new Checksums(0, 0, List.of(folder + ": its list of files: " + e.getMessage()));
    }
    List<String> faults = new ArrayList<>();
    long bytes = 0;
    try (ProgressBar progress = terminal.progress("checking", names.size())) {
      for (String name : names) {
        try (IndexInput in = directory.openInput(name, IOContext.READONCE)) {
          bytes += in.length();
          CodecUtil.checksumEntireFile(in);
        } catch (CorruptIndexException e) {
          faults.add(folder.resolve(name) + ": " + e.getOriginalMessage());
        } catch (NoSuchFileException | EOFException e) {
          faults.add(folder.resolve(name) + ": " + Failures.reason(e));
        }
        progress.add(1);
      }
    }
    return new Checksums(names.size(), bytes, faults);
  }
}
