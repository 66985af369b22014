package dev.rabinkarp.soak;

import java.util.function.BiPredicate;
import org.apache.lucene.search.Query;

/** A query, and which documents it must find, by their id and values. */
record Question(String kind, Query query, BiPredicate<Integer, Entry> oracle) {}
