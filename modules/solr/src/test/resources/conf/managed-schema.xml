<?xml version="1.0" encoding="UTF-8"?>
<schema name="plain" version="1.7">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="_root_" type="string" stored="false" docValues="false"/>
  <field name="_nest_path_" type="path"/>
  <field name="title" type="text"/>
  <field name="count" type="long"/>
  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField"/>
  <fieldType name="path" class="solr.NestPathField"/>
  <fieldType name="text" class="solr.TextField">
    <analyzer>
      <tokenizer name="standard"/>
    </analyzer>
  </fieldType>
</schema>
