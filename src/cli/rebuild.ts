import { EVENT_SCHEMAS, PROJECTIONS } from '../catalogue.js';
import { EventLog } from '../platform/log/event-log.js';
import { rebuild } from '../platform/read-models/rebuild.js';
import { Settings } from '../platform/settings.js';
import { openStore } from '../platform/store/open-store.js';

export async function rebuildReadModels(): Promise<void> {
  const settings = new Settings(process.env);
  const store = await openStore(settings.store);
  try {
    const count = await rebuild(new EventLog(store, EVENT_SCHEMAS), PROJECTIONS, settings.dataDir);
    console.log(`Rebuilt the read models from ${count} events.`);
  } finally {
    await store.close();
  }
}
