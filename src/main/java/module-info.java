/** Exact substring search and repeated-passage search for Apache Lucene. */
module dev.rabinkarp {
  requires transitive org.apache.lucene.core;
  requires transitive org.apache.lucene.queryparser;
  requires static org.jspecify;

  exports dev.rabinkarp.index;
  exports dev.rabinkarp.repeats;
  exports dev.rabinkarp.search;
  exports dev.rabinkarp.text;

  provides org.apache.lucene.analysis.TokenFilterFactory with
      dev.rabinkarp.index.RabinKarpTokenFilterFactory;
  provides org.apache.lucene.codecs.DocValuesFormat with
      dev.rabinkarp.index.RabinKarpDocValuesFormat,
      dev.rabinkarp.index.internal.keyword.KeywordDocValuesFormat;
  provides org.apache.lucene.codecs.PostingsFormat with
      dev.rabinkarp.index.internal.keyword.KeywordPostingsFormat;
}
