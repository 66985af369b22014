/**
 * The OpenSearch and Elasticsearch plugins. In this package each engine's module has the classes
 * that extend the engine's own. Whatever needs only Lucene is in the packages below it, which both
 * share and which never use this one. The plugins are used over REST, as docs/opensearch.md and
 * docs/elasticsearch.md describe, and offer no Java API.
 */
package dev.rabinkarp.plugin;
