import { beforeAll, expect, it } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import * as fc from 'fast-check';
import { EVENT_SCHEMAS, PROJECTIONS } from '../src/catalogue.js';
import { EventLog } from '../src/platform/log/event-log.js';
import { ReadModelFile } from '../src/platform/read-models/read-model-file.js';
import { openStore } from '../src/platform/store/open-store.js';
import { scratch } from './support/record.js';
import { wholeLog } from './support/whole-log.js';

/** The sample store, with every kind of event, in the groups that were stored together. */
let appends: any[][];

beforeAll(async () => {
  const dataDir = scratch();
  const packed = readFileSync(new URL('fixtures/store-v2/events.db.br', import.meta.url));
  writeFileSync(join(dataDir, 'events.db'), brotliDecompressSync(packed));
  const store = await openStore({ dataDir });
  const events = await wholeLog(new EventLog(store, EVENT_SCHEMAS));
  await store.close();
  const keyOf = ({ streamId, metadata }) => streamId + metadata.causationId + metadata.occurredAt;
  appends = [];
  for (const [n, event] of events.entries()) {
    if (n > 0 && keyOf(events[n - 1]) === keyOf(event)) appends.at(-1)!.push(event);
    else appends.push([event]);
  }
});

const newFile = () => ReadModelFile.open(':memory:', PROJECTIONS);

function tablesAfter(batches, file = newFile()) {
  for (const batch of batches) file.apply(batch);
  const names = file.sql<any>(`SELECT name FROM sqlite_schema WHERE type = 'table'`).all();
  const tables = Object.fromEntries(names.map(({ name }) => [name, file.sql<any>(`SELECT * FROM ${name}`).all()]));
  file.close();
  // The order of a state's keys means nothing.
  return { ...tables, file_states: tables.file_states.map(({ state }) => JSON.parse(state)) } as any;
}

it('makes the same read models of many appends at once as of one at a time', () => {
  const oneByOne = tablesAfter(appends);
  expect(oneByOne.set_aside).toEqual([]);
  expect(oneByOne.duties.length).toBeGreaterThan(0);
  expect(tablesAfter([appends.flat()])).toEqual(oneByOne);
});

it('sets a file aside as it last stood, whichever of its appends cannot be folded', async () => {
  const ofFiles = [...appends.keys()].filter((n) => /^(application|licence|case|charge)-/.test(appends[n][0].streamId));
  await fc.assert(
    fc.property(fc.constantFrom(...ofFiles), (n) => {
      const log = [...appends.slice(0, n), appends[n].map((event) => ({ ...event, type: 'Invented' }))];
      const atOnce = tablesAfter([log.flat()]);
      expect(atOnce.set_aside).toHaveLength(1);
      expect(atOnce).toEqual(tablesAfter(log));
    }),
    { seed: 11, numRuns: 12 },
  );
});

it('keeps nothing of a batch that fails', () => {
  const submission = appends.find(([{ type }]) => type === 'ApplicationSubmitted')!;
  const ledger = appends.find(([{ type }]) => type === 'IncumbentsRegistered')!;
  const file = newFile();

  expect(() => file.apply([...submission, { ...ledger[0], data: null }])).toThrow();
  expect(tablesAfter([ledger], file).files).toEqual([]);
});
