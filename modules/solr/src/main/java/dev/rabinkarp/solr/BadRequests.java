package dev.rabinkarp.solr;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.jspecify.annotations.Nullable;

/** The errors, all of status 400, with which a request is turned down. */
final class BadRequests {
  private BadRequests() {}

  static SolrException of(String message) {
    return remember(new SolrException(ErrorCode.BAD_REQUEST, message));
  }

  private static SolrException remember(SolrException refusal) {
    context().put(BadRequests.class, refusal);
    return refusal;
  }

  /** To be called before parsing, since one request may hold several queries. */
  static void forgetEarlier() {
    context().remove(BadRequests.class);
  }

  /** To be called after parsing: edismax drops a clause whose nested parser has refused it. */
  static void throwIfSwallowed() {
    if (context().get(BadRequests.class) instanceof SolrException refusal) {
      throw refusal;
    }
  }

  private static Map<Object, Object> context() {
    SolrRequestInfo info = SolrRequestInfo.getRequestInfo();
    return info == null ? new HashMap<>() : info.getReq().getContext();
  }

  /** Refuses a feature that a {@link RabinKarpFieldType} lacks. */
  static SolrException unsupported(String feature, String subject) {
    return of(
        feature
            + " is not supported on "
            + subject
            + ": its terms are fingerprints. Index the text in a field of class "
            + RabinKarpStrField.class.getName()
            + ", or use copyField to fill a string or text field for that");
  }

  /** Refuses the feature if {@code field} is a {@link RabinKarpFieldType}. */
  static void ifFingerprintTerms(String feature, @Nullable String field, SolrQueryRequest request) {
    if (field != null
        && request.getSchema().getFieldTypeNoEx(field) instanceof RabinKarpFieldType) {
      throw unsupported(feature, "field " + field);
    }
  }

  /** Passes on the library's complaint about an argument, which Solr would take for a fault. */
  static <T> T ifIllegal(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException e) {
      throw remember(new SolrException(ErrorCode.BAD_REQUEST, e.getMessage(), e));
    }
  }
}
