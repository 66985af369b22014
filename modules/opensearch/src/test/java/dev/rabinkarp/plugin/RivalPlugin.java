package dev.rabinkarp.plugin;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.opensearch.common.lucene.index.SequentialStoredFieldsLeafReader;
import org.opensearch.common.settings.Setting;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceFactory;
import org.opensearch.index.engine.EngineFactory;
import org.opensearch.index.engine.InternalEngineFactory;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.Plugin;

/**
 * Another plugin on the test servers. By the name of an index it takes the engine, as replication
 * does, or the codec, as zstd does. Like k-NN, it gives an index with {@code index.knn} one
 * doc-values format for all fields.
 */
public final class RivalPlugin extends Plugin implements EnginePlugin {
  private static final Setting<Boolean> KNN =
      Setting.boolSetting("index.knn", false, Setting.Property.IndexScope);

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(KNN);
  }

  @Override
  public Optional<EngineFactory> getEngineFactory(IndexSettings index) {
    return index.getIndex().getName().contains("rival-engine")
        ? Optional.of(new InternalEngineFactory())
        : Optional.empty();
  }

  @Override
  @SuppressWarnings("removal") // The one constructor that both majors have.
  public Optional<CodecServiceFactory> getCustomCodecServiceFactory(IndexSettings index) {
    String name = index.getIndex().getName();
    boolean knn = KNN.get(index.getSettings());
    if (!knn && !name.contains("rival-codec")) {
      return Optional.empty();
    }
    return Optional.of(
        config ->
            new CodecService(config.getMapperService(), index, config.getLogger()) {
              @Override
              public Codec codec(String chosen) {
                Codec codec = super.codec(chosen);
                return knn || name.endsWith("closed") ? withOneFormat(codec) : codec;
              }
            });
  }

  private static Codec withOneFormat(Codec codec) {
    return new FilterCodec(codec.getName(), codec) {
      @Override
      public DocValuesFormat docValuesFormat() {
        return new DocValuesFormat("Rival") {
          @Override
          public DocValuesConsumer fieldsConsumer(SegmentWriteState state) throws IOException {
            return codec.docValuesFormat().fieldsConsumer(state);
          }

          @Override
          public DocValuesProducer fieldsProducer(SegmentReadState state) throws IOException {
            return codec.docValuesFormat().fieldsProducer(state);
          }
        };
      }
    };
  }

  /** By the name of an index it also takes the reader wrapper, as security does. */
  @Override
  public void onIndexModule(IndexModule module) {
    String index = module.getIndex().getName();
    if (index.startsWith("secured-")) {
      module.setReaderWrapper(service -> reader -> SecuredReader.wrap(reader, index));
    }
  }

  /** The class that the engine expects of a segment's reader. */
  abstract static class SegmentWrapper extends SequentialStoredFieldsLeafReader {
    SegmentWrapper(LeafReader in) {
      super(in);
    }

    @Override
    protected StoredFieldsReader doGetSequentialStoredFieldsReader(StoredFieldsReader reader) {
      return reader;
    }
  }
}
