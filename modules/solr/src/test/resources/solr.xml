<?xml version="1.0" encoding="UTF-8"?>
<solr>
  <solrcloud>
    <str name="host">127.0.0.1</str>
    <int name="hostPort">${hostPort:0}</int>
    <str name="hostContext">solr</str>
  </solrcloud>
  <bool name="shareSchema">${shareSchema:false}</bool>
  <metrics enabled="false"/>
</solr>
