/**
 * What a shard's engine needs: the codec that it writes with, and the reader that it searches. It
 * uses the library and {@code mapping}.
 */
package dev.rabinkarp.plugin.shard;
