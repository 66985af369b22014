package dev.rabinkarp.testing;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexInput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.tests.store.MockDirectoryWrapper;

/** Fails one read from an open file, which MockDirectoryWrapper cannot. */
public final class FailingReads extends FilterDirectory {
  private final AtomicInteger left = new AtomicInteger(-1);

  public FailingReads(Directory directory) {
    super(directory);
  }

  /** Lets so many reads succeed and fails the next; with -1, none fails. */
  public void failAfter(int reads) {
    left.set(reads);
  }

  /** Returns whether a failure is still to come. */
  public boolean isArmed() {
    return left.get() >= 0;
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    return new Input(super.openInput(name, context));
  }

  private final class Input extends FilterIndexInput {
    Input(IndexInput input) {
      super(input.toString(), input);
    }

    @Override
    public void readBytes(byte[] bytes, int offset, int length) throws IOException {
      if (left.getAndDecrement() == 0) {
        throw new MockDirectoryWrapper.FakeIOException();
      }
      in.readBytes(bytes, offset, length);
    }

    @Override
    public IndexInput slice(String description, long offset, long length) throws IOException {
      return new Input(in.slice(description, offset, length));
    }

    @Override
    public RandomAccessInput randomAccessSlice(long offset, long length) throws IOException {
      return in.randomAccessSlice(offset, length);
    }

    @Override
    public IndexInput clone() {
      return new Input(in.clone());
    }
  }
}
