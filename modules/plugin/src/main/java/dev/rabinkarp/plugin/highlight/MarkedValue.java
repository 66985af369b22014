package dev.rabinkarp.plugin.highlight;

import java.util.BitSet;

/** One value of a field, and which of its UTF-16 units a query matched. */
record MarkedValue(String text, BitSet marks) {}
