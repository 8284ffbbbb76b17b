import { randomUUID } from 'node:crypto';
import type { ApplicationView } from '#app/applications/index';
import type { StoredEvent } from '#app/platform/store/event-store';
import { openStore } from '#app/platform/store/open-store';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import type { ApplicationSite } from '#app/rules/particulars';
import { BAND_LEDGER } from '#app/spectrum/index';
import { inScratch, serve } from './served.ts';

const STATIONS_PER_COMMIT = 200;

/** What the real service stores for one station, from submission to licence. */
export function recordOneLicence(): Promise<StoredEvent[]> {
  return inScratch(async (dataDir) => {
    const { call, ...service } = await serve(dataDir);
    const { id } = await call<{ id: string }>('/v1/applications', EXAMPLE_PARTICULARS);
    const { screening, needsReview } = await call<ApplicationView>(`/v1/applications/${id}`);
    const findings = needsReview.map((criterion) => ({ criterion, accepted: true, reason: '確認した' }));
    await call(`/v1/applications/${id}/grant`, { screeningId: screening!.id, findings });
    await call(`/v1/licences/${id}/completion`, { reason: '落成' });
    await call(`/v1/licences/${id}/inspections`, { passed: true, reason: '合格' });
    await service.stop();
    const store = await openStore({ dataDir });
    const events = await store.readAll(0, 100);
    await store.close();
    return events.filter(({ streamId }) => streamId === BAND_LEDGER || streamId.endsWith(id));
  });
}

/** Stores that history once for each site, under new ids. The hashes are not redone: it is for timing, not `verify`. */
export async function writeLog(dataDir: string, history: StoredEvent[], sites: ApplicationSite[]): Promise<void> {
  const template = JSON.stringify(history);
  const ids = new Set(template.match(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g));
  const store = await openStore({ dataDir });
  let ledgerRevision = (await store.readStream(BAND_LEDGER, 0)).length;
  for (let first = 0; first < sites.length; first += STATIONS_PER_COMMIT) {
    const events = sites.slice(first, first + STATIONS_PER_COMMIT).flatMap((site, n) => {
      const moved = template
        .replaceAll(JSON.stringify(EXAMPLE_PARTICULARS.site), JSON.stringify(site))
        .replace(/(?<=きしょうレーダー)\d+/g, String(first + n + 1));
      const fresh = new Map([...ids].map((id) => [id, randomUUID()]));
      return JSON.parse(moved.replace(/[0-9a-f-]{36}(?=")/g, (id) => fresh.get(id) ?? id)) as StoredEvent[];
    });
    for (const event of events) if (event.streamId === BAND_LEDGER) event.revision = ++ledgerRevision;
    await store.appendCopies!(events);
  }
  await store.close();
}
