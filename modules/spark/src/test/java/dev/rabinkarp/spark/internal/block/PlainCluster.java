package dev.rabinkarp.spark.internal.block;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Runs the steps of the search one after another, and notes what the letters weigh. */
final class PlainCluster {
  private final SearchSpec spec;
  private final int tasks;
  private final Random random;
  private final List<List<byte[]>> partitions = new ArrayList<>();
  private int firstOwn;
  int rounds;
  long sentBytes;

  /** The most bytes of snippets that one task got. */
  long heaviestTask;

  PlainCluster(SearchSpec spec, int tasks, Random random) {
    this.spec = spec;
    this.tasks = tasks;
    this.random = random;
  }

  /** Adds a partition. */
  void add(List<String> texts, boolean reference) {
    List<byte[]> blocks = new ArrayList<>();
    new BlockSplitter(
            spec,
            partitions.size(),
            reference,
            texts.stream().map(t -> t.getBytes(UTF_8)).iterator())
        .forEachRemaining(block -> blocks.add(block.pack()));
    partitions.add(blocks);
    firstOwn += reference ? 1 : 0;
  }

  List<MarkedText> run(Path temporary) throws IOException {
    while (census() > 0) {
      rounds++;
    }
    List<Letter> snippets = new ArrayList<>();
    for (byte[] block : partitions.stream().flatMap(List::stream).toList()) {
      snippets.addAll(SnippetFeed.send(spec, KeyedBlock.unpack(block), tasks));
    }
    List<Letter> marks = new ArrayList<>();
    for (List<Letter> letters : deliver(snippets, tasks)) {
      heaviestTask = Math.max(heaviestTask, weigh(letters));
      marks.addAll(
          SnippetVerifier.verify(spec, new Inbox(letters.iterator()), temporary, () -> false));
    }
    List<List<Letter>> home = deliver(marks, partitions.size());
    List<MarkedText> found = new ArrayList<>();
    for (int i = firstOwn; i < partitions.size(); i++) {
      new MarkJoiner(
              spec,
              partitions.get(i).stream().map(KeyedBlock::unpack).iterator(),
              new Inbox(home.get(i).iterator()))
          .forEachRemaining(found::add);
    }
    return found;
  }

  /** Returns the number of hot spans. */
  private long census() throws IOException {
    List<Letter> questions = new ArrayList<>();
    for (byte[] block : partitions.stream().flatMap(List::stream).toList()) {
      questions.addAll(KeyCensus.ask(KeyedBlock.unpack(block), tasks));
    }
    List<Letter> verdicts = new ArrayList<>();
    for (List<Letter> letters : deliver(questions, tasks)) {
      verdicts.addAll(KeyCensus.answer(spec, rounds, letters.iterator()));
    }
    List<List<Letter>> home = deliver(verdicts, partitions.size());
    for (int i = 0; i < partitions.size(); i++) {
      Inbox inbox = new Inbox(home.get(i).iterator());
      List<byte[]> blocks = partitions.get(i);
      for (int j = 0; j < blocks.size(); j++) {
        blocks.set(
            j, KeyCensus.apply(spec, rounds, KeyedBlock.unpack(blocks.get(j)), inbox).pack());
      }
    }
    long hot = 0;
    for (Letter letter : verdicts) {
      hot += KeyCensus.tally(letter)[1];
    }
    return hot;
  }

  /** Letters with one address arrive in any order. */
  private List<List<Letter>> deliver(List<Letter> letters, int receivers) {
    sentBytes += weigh(letters);
    Collections.shuffle(letters, random);
    letters.sort(Comparator.comparingLong(Letter::address));
    List<List<Letter>> inboxes = new ArrayList<>();
    while (inboxes.size() < receivers) {
      inboxes.add(new ArrayList<>());
    }
    letters.forEach(letter -> inboxes.get(Letter.receiver(letter.address())).add(letter));
    return inboxes;
  }

  private static long weigh(List<Letter> letters) {
    return letters.stream().mapToLong(letter -> letter.body().length).sum();
  }
}
