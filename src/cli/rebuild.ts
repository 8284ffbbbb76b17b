import { EVENT_SCHEMAS, PROJECTIONS } from '../catalogue.js';
import { EventLog } from '../platform/log/event-log.js';
import { rebuild } from '../platform/read-models/rebuild.js';
import { Settings } from '../platform/settings.js';
import { refuseUnfinishedCopy } from '../platform/store/copy-log.js';
import { withStore } from './store-access.js';

export function rebuildReadModels(): Promise<void> {
  const settings = new Settings(process.env);
  return withStore({ ...settings.store, readOnly: true }, async (store) => {
    await refuseUnfinishedCopy(store);
    const log = new EventLog(store, EVENT_SCHEMAS);
    console.log(`Rebuilt the read models from ${await rebuild(log, PROJECTIONS, settings.dataDir)} events.`);
  });
}
