package dev.rabinkarp.solr;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.SolrConfigHandler;

/** Has Solr replace a core with one that is loaded anew, unless it does so anyway. */
final class CoreReload {
  private CoreReload() {}

  /**
   * Reloads a core that is in service before returning, so that the Schema API, which waits for
   * every replica to take a schema, waits for this too. One that is still loading follows later.
   */
  static void demand(SolrCore core) {
    if (isInService(core)) {
      reload(core);
    } else if (!core.isClosed()) {
      core.getCoreContainer().runAsync(() -> reloadOnceInService(core));
    }
  }

  /** Solr tells a plugin neither that its core has entered service, nor that it has left it. */
  private static void reloadOnceInService(SolrCore core) {
    try {
      while (!core.isClosed() && !isInService(core)) {
        TimeUnit.MILLISECONDS.sleep(50);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return;
    }
    if (!core.isClosed()) {
      reload(core);
    }
  }

  @SuppressWarnings("deprecation") // Asking by name may load a core, or throw its last failure.
  private static boolean isInService(SolrCore core) {
    return core.getCoreContainer().getCores().contains(core);
  }

  /** Under the lock of Solr's own reloads. After one of those, the id matches no core. */
  private static void reload(SolrCore core) {
    CoreContainer cores = core.getCoreContainer();
    Lock lock = ((SolrConfigHandler) core.getRequestHandler("/config")).getReloadLock();
    lock.lock();
    try {
      cores.reload(core.getName(), core.uniqueId);
    } finally {
      lock.unlock();
    }
  }
}
