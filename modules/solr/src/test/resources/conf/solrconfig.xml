<?xml version="1.0" encoding="UTF-8"?>
<!-- A configuration that knows nothing of the plugin: the manual's commands add it. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
  </updateHandler>
  <query>
    <filterCache size="64"/>
    <queryResultCache size="64"/>
    <documentCache size="64"/>
    <enableLazyFieldLoading>true</enableLazyFieldLoading>
  </query>
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <int name="rows">10</int>
    </lst>
  </requestHandler>
</config>
