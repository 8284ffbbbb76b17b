import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { validate as isUuid } from 'uuid';
import { declareAct, type Act, type ActRequest, type Services } from '../../acts/index.js';
import { APPLICATION } from '../../applications/index.js';
import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { IncumbentDto } from '../../forms/incumbent.dto.js';
import { REASON } from '../../platform/http/reason.dto.js';
import { Faults } from '../../platform/input/faults.js';
import { Text } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { checkRevision } from '../../platform/log/command-context.js';
import { invalidAt, notFound } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { Sagas } from '../../platform/work/sagas.js';
import type { Station } from '../../rules/station.js';
import { BandLedger, Surveyor, type Band, type BandEvent } from '../../spectrum/index.js';
import { readImport, type ImportReading, type ImportWarning } from '../reading.js';

/** The saga that looks at what a registration means for everybody else. Its ids are ledger revisions. */
export const INCUMBENTS_SAGA = 'incumbents';

export interface Registration {
  /** Of the band ledger. */
  revision: number;
  added: number;
  changed: number;
  unchanged: number;
  /** What was stored although it is doubtful. A long list is cut. */
  warnings: ImportWarning[];
  warningsOmitted: number;
}

class RegistrationQuery {
  @Text({ ...REASON, optional: true }) reason?: string;
}

/** KurrentDB takes at most 1 MiB in one append. */
const CHUNK_BYTES = 400_000;
/** The answer is kept for retries, and must fit in an append too. The preview lists them all. */
const LISTED_WARNINGS = 1000;

const REGISTRATION = {
  collection: 'incumbents',
  tag: 'Incumbents',
  by: ['registrar'],
  consequence: t(
    '高性能型気象レーダーで許容値を超える無線局には注1 の事案が開かれ、影響を受ける申請は再審査されます。',
    'A 注1 case opens against each station that is then over the limit at a high-performance radar, and applications that it touches are screened again.',
  ),
  input: IncumbentDto,
  query: RegistrationQuery,
  example: EXAMPLE_INCUMBENT,
  returns: 'Registration',
} as const;

export const RegisterIncumbents = declareAct<Registration, Act<Registration>>({
  ...REGISTRATION,
  name: 'RegisterIncumbents',
  takesId: false,
  title: t('既設局の登録', 'Register stations licensed elsewhere'),
  notes:
    'One station or an array as JSON, or a CSV or xlsx file as the body. All or nothing. A known id is replaced, so sending the same again changes nothing.',
  takesFiles: true,
  overKafka: true,
  status: 201,
  statusOf: ({ added }) => (added > 0 ? 201 : 200),
  async perform(request, services) {
    return register(await readImport(request.body, request.contentType, services.get(Surveyor)), request, services);
  },
});

export const ChangeIncumbent = declareAct<Registration, Act<Registration>>({
  ...REGISTRATION,
  name: 'ChangeIncumbent',
  method: 'PUT',
  takesId: true,
  title: t('既設局の変更', 'Change an incumbent'),
  async perform(request, services) {
    const { id, body } = request;
    if (!(await services.get(BandLedger).read()).incumbents.has(id))
      throw notFound('incumbent in service with the id', id);
    const reading = await readImport(body, undefined, services.get(Surveyor));
    if (reading.stations.length !== 1 || reading.stations[0].station.id !== id) {
      throw invalidAt('/id', t(`識別番号は ${id} のままにしてください。`, `must be ${id}`));
    }
    return register(reading, request, services);
  },
});

/** Adds stations and replaces those whose id is known, all or none. */
async function register(
  reading: ImportReading,
  { query, context }: ActRequest,
  services: Services,
): Promise<Registration> {
  const { reason } = parse(RegistrationQuery, { ...query });
  const stations = reading.stations.map(({ station }) => station);
  await refuseApplicationIds(stations, services.get(Aggregates));
  const ledger = services.get(BandLedger);
  refuseAdopted(reading, await ledger.read());
  const importId = randomUUID();
  const chunks = inChunks(differing(stations, await ledger.read())).slice(0, -1);
  for (const chunk of chunks) {
    // The key goes on the last event alone: a retry after a crash must not take staging for done.
    await ledger.decide({ ...context, idempotency: undefined }, () => [
      { type: 'IncumbentsStaged', data: { importId, stations: chunk } },
    ]);
  }
  const staged = new Set(chunks.flat());
  let counts = { added: 0, changed: 0, unchanged: stations.length };
  const revision = await ledger.decide(context, (band): BandEvent[] => {
    const only = stations.length === 1 ? band.incumbents.get(stations[0].id) : undefined;
    checkRevision(context, only?.revision ?? band.revision - chunks.length);
    refuseAdopted(reading, band, staged);
    const news = differing(stations, band);
    const changed = news.filter(({ id }) => band.incumbents.has(id)).length;
    counts = { added: news.length - changed, changed, unchanged: stations.length - news.length };
    const rest = news.filter((station) => !staged.has(station));
    return news.length === 0 ? [] : [{ type: 'IncumbentsRegistered', data: { importId, stations: rest, reason } }];
  });
  await services.get(Sagas).settle(INCUMBENTS_SAGA, String(revision), context);
  const warnings = reading.warnings.slice(0, LISTED_WARNINGS);
  return { revision, ...counts, warnings, warningsOmitted: reading.warnings.length - warnings.length };
}

/** A station is never screened against its own id, so an incumbent under an application's id would go unprotected. */
async function refuseApplicationIds(stations: Station[], aggregates: Aggregates): Promise<void> {
  for (const [index, { id }] of stations.entries()) {
    if (isUuid(id) && (await aggregates.find(APPLICATION, id))) {
      const pointer = stations.length === 1 ? '/id' : `/${index}/id`;
      throw invalidAt(
        pointer,
        t(`${id} は、このシステムで受け付けた申請の番号です。`, `${id} is the id of an application made here`),
      );
    }
  }
}

/** An office's old table may go on listing a station as it was adopted. Only acts on its licence can change it. */
function refuseAdopted({ stations }: ImportReading, band: Band, staged?: ReadonlySet<Station>): void {
  const faults = new Faults();
  for (const [index, { row, station }] of stations.entries()) {
    const { id } = station;
    if (!band.adoptions.has(id) || !(isChanged(station, band) || staged?.has(station))) continue;
    const detail = t(
      `${id} は免許として登録済みで、既設局としては変更できません。この行を除き、免許の変更として手続してください。`,
      `${id} is a licence here since its adoption; leave it out, and change the licence instead`,
    );
    faults.add({ pointer: stations.length === 1 ? '/id' : `/${index}/id`, row, detail });
  }
  faults.throwIfAny();
}

function isChanged(station: Station, band: Band): boolean {
  const before = band.incumbents.get(station.id) ?? band.adoptions.get(station.id);
  return !isDeepStrictEqual(before?.station, station);
}

function differing(stations: Station[], band: Band): Station[] {
  return stations.filter((station) => isChanged(station, band));
}

function inChunks(stations: Station[]): Station[][] {
  const chunks: Station[][] = [[]];
  let bytes = 0;
  for (const station of stations) {
    if (bytes > CHUNK_BYTES) {
      chunks.push([]);
      bytes = 0;
    }
    chunks.at(-1)!.push(station);
    bytes += Buffer.byteLength(JSON.stringify(station));
  }
  return chunks;
}
