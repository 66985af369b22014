/**
 * The OpenSearch and Elasticsearch plugins. Each engine's module holds the classes that extend the
 * engine's own; whatever needs only Lucene is shared by both. The plugins are used over REST, as
 * docs/opensearch.md and docs/elasticsearch.md describe, and offer no Java API.
 */
package dev.rabinkarp.plugin;
