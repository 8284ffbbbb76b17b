import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { EXAMPLE_REQUEST } from '../src/availability/dtos.js';
import { JAPAN } from '../src/forms/site.dto.js';
import { EXAMPLE_INCUMBENT } from '../src/forms/example-incumbent.js';
import { networkOf, trustedProxies } from '../src/platform/http/rate.js';
import { Waiting } from '../src/platform/http/waiting.js';
import { Consumers } from '../src/platform/work/consumers.js';
import { application, clientOf, eventually, tokenFor } from './support/client.js';
import { BIN, spawnService } from './support/process.js';
import { sendRaw } from './support/raw-http.js';
import { openOffice } from './support/service.js';

// The figures are those of docs/reference/limits.md. A refusal that is slow fails by the test's timeout.
const MIB = 2 ** 20;
const HEAP_MIB = 384;
const CSV = { 'content-type': 'text/csv' };

const HEADER =
  'id,class,licensee,name,latitude,longitude,groundElevationM,antennaHeightM,centreFrequencyMhz,gainDbi,receiveLossDb,emissions,peakPowerW,gainBeyond15DegDbi,transmitLossDb';
const rowOf = (i) => `s${i},general_purpose,架空,架空${i},42.87,143.15,80,30,9740,34,2,Q0N P0N,200W,0,2`;
const tableOf = (rows) => [HEADER, ...Array.from({ length: rows }, (_, i) => rowOf(i))].join('\n');
const padded = (value, bytes) =>
  Buffer.alloc(bytes, ' ').fill(JSON.stringify(value), 0, Buffer.byteLength(JSON.stringify(value)));
const objectOf = (fields) => Object.fromEntries(Array.from({ length: fields }, (_, i) => [`f${i}`, 0]));
const documents = (count, length = 1) =>
  application({ 'csProtection.coordinationDocuments': Array(count).fill('書'.repeat(length)) });

function workbookOf(unpackedBytes) {
  const zip = new ZipFile();
  const parts = {
    '_rels/.rels':
      '<Relationships><Relationship Id="a" Type="x/officeDocument" Target="xl/workbook.xml"/></Relationships>',
    'xl/workbook.xml': '<workbook><sheets><sheet name="a" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Type="x/worksheet" Target="a.xml"/></Relationships>',
  };
  for (const [name, xml] of Object.entries(parts)) zip.addBuffer(Buffer.from(xml), name);
  zip.addBuffer(Buffer.alloc(unpackedBytes, ' '), 'xl/a.xml');
  zip.end();
  return buffer(zip.outputStream);
}

describe(`the built service, with a heap of ${HEAP_MIB} MiB`, () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'xband-limits-'));
  let service, token, staff, slowSender;

  /** Sends the head of a request, and leaves its body to the caller. */
  const announce = (path, bytes, type = 'application/json') =>
    sendRaw(
      service.url,
      `POST ${path} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nAuthorization: Bearer ${token}\r\nContent-Type: ${type}\r\nContent-Length: ${bytes}\r\n\r\n`,
    );

  beforeAll(async () => {
    service = await spawnService({ DATA_DIR: dataDir }, [`--max-old-space-size=${HEAP_MIB}`, BIN, 'serve']);
    token = await tokenFor(join(dataDir, 'local.key'), ['admin'], 'invented');
    staff = clientOf(service.url, token);
    slowSender = sendRaw(service.url, 'GET /docs HTTP/1.1\r\nHost: localhost\r\n');
  });
  afterAll(async () => {
    const code = await service.kill();
    rmSync(dataDir, { recursive: true });
    expect(code).toBe(0);
  });

  it.each(['/docs', '/docs/static/console.js', '/pages/base.css'])('has the files for %s', async (path) => {
    expect((await staff.get(path)).status).toBe(200);
  });

  const screen = (body) => staff.post('/v1/screenings', body);
  const submit = (body) => staff.post('/v1/applications', body);
  const register = (body, headers?) => staff.post('/v1/incumbents', body, headers);

  it.each<any>([
    ['a body of 1 MiB', () => screen(padded(application(), MIB))],
    ['a list of 200', () => screen(documents(200))],
    ['a text of 500 characters', () => screen(documents(1, 500))],
    ['a page of 1,000', () => staff.get('/v1/stations?limit=1000')],
    ['31 KiB of headers', () => staff.get('/v1/stations', { 'x-padding': 'x'.repeat(31 * 1024) })],
    ['an import of 32 MiB', () => staff.post('/v1/incumbents/impact', padded(EXAMPLE_INCUMBENT, 32 * MIB))],
  ])('takes %s', async (_, send) => expect((await send()).status).toBe(200));

  it.each<any>([
    ['a body over 1 MiB, unread', 413, /at most 1 MiB/, () => announce('/v1/applications', MIB + 1).answer],
    ['an import over 32 MiB, unread', 413, /at most 32 MiB/, () => announce('/v1/incumbents', 32 * MIB + 1).answer],
    ['17 levels', 422, /more than 16 levels/, () => submit('['.repeat(17) + ']'.repeat(17))],
    ['32 MiB of levels', 422, /more than 16 levels/, () => register('['.repeat(32 * MIB))],
    ['32 MiB of empty objects', 413, /2000000 values/, () => register(`[${'{},'.repeat(11e6)}{}]`)],
    ['32 MiB of numbers', 413, /2000000 values/, () => register(`{"emissions":[${'0,'.repeat(16e6)}0]}`)],
    [
      'just under 2,000,000 items',
      422,
      /at most 200 items/,
      () => register(`{"emissions":[${'{},'.repeat(0.99e6)}0]}`),
    ],
    ['an object of 1,001 fields', 422, /more than 1000 fields/, () => submit(objectOf(1001))],
    [
      'just under 2,000,000 unknown fields',
      422,
      /first 100/,
      () =>
        register(
          `[${Array(1990)
            .fill(JSON.stringify(objectOf(1000)))
            .join()}]`,
        ),
    ],
    ['32 MiB of commas', 413, /256 KiB/, () => register(`${HEADER}\n${','.repeat(32 * MIB - 200)}a`, CSV)],
    ['a list of 201', 422, /at most 200 items/, () => submit(documents(201))],
    ['a text of 501 characters', 422, /at most 500 characters/, () => submit(documents(1, 501))],
    [
      'a reason of 4,001 characters',
      422,
      /at most 4000/,
      () => staff.post('/v1/incumbents/a/retirement', { reason: 'x'.repeat(4001) }),
    ],
    ['an application over 100 KiB', 422, /at most 100 KiB/, () => submit(documents(68, 500))],
    ['a page of 1,001', 422, /at most 1000/, () => staff.get('/v1/stations?limit=1001')],
    [
      'a map of over 100,000 cells',
      422,
      /may have 100000/,
      () => staff.post('/v1/availability-maps', { ...EXAMPLE_REQUEST, cellKm: 0.133 }),
    ],
    [
      'a map of all Japan in 10 m cells',
      422,
      /may have 100000/,
      () => staff.post('/v1/availability-maps', { ...EXAMPLE_REQUEST, area: JAPAN, cellKm: 0.01 }),
    ],
    ['50,001 rows', 413, /50,?000/, () => register(tableOf(50_001), CSV)],
    ['50,001 stations as JSON', 413, /50,?000/, () => register(Array(50_001).fill(EXAMPLE_INCUMBENT))],
    ['201 columns', 413, /200 columns/, () => register(`${HEADER}${',#'.repeat(186)}\n${rowOf(1)}`, CSV)],
    [
      'a workbook that unpacks to over 128 MiB',
      413,
      /128 MiB/,
      async () => register(await workbookOf(128 * MIB + 1), CSV),
    ],
    ['over 32 KiB of headers', 431, /32 KiB/, () => staff.get('/v1/stations', { 'x-padding': 'x'.repeat(32 * 1024) })],
    ['an id of 1,001 characters', 414, /param/, () => staff.get(`/v1/stations/${'x'.repeat(1001)}`)],
  ])(
    'refuses %s with %d, and stores nothing',
    async (_, expected, words, send) => {
      const { status, body } = await send();
      expect([status, JSON.stringify(body)]).toEqual([expected, expect.stringMatching(words)]);
      expect(await staff.all('/v1/events')).toEqual([]);
    },
    30_000,
  );

  it('refuses a body of no stated length once it passes 1 MiB', async () => {
    const head = `POST /v1/applications HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${token}\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked`;
    const { answer } = sendRaw(service.url, `${head}\r\n\r\n${(MIB + 1).toString(16)}\r\n${' '.repeat(MIB + 1)}\r\n`);
    expect((await answer).status).toBe(413);
  });

  it('keeps 32 imports in line, refuses the next, and frees the places of senders that leave', async () => {
    const stalled = Array.from({ length: 33 }, () => announce('/v1/incumbents', 100, 'text/csv'));
    const refused = await Promise.race(stalled.map(({ answer }) => answer));
    expect([refused.status, refused.body.detail]).toEqual([429, expect.stringContaining('32 imports')]);
    expect((await staff.post('/v1/incumbents/impact', EXAMPLE_INCUMBENT)).status).toBe(200);
    for (const { socket } of stalled) socket.destroy();
    const ask = async () => (await staff.post('/v1/incumbents/impact', tableOf(1), CSV)).status;
    await eventually(async () =>
      expect(await Promise.all(Array.from({ length: 32 }, ask))).toEqual(Array(32).fill(200)),
    );
  });

  it('survives 16 imports at once that together would not fit in the heap', async () => {
    // Each takes about 60 MiB once parsed, and holds them while its sound stations are checked.
    const sound = Array.from({ length: 1000 }, (_, i) => JSON.stringify({ ...EXAMPLE_INCUMBENT, id: `s${i}` }));
    const body = `[${sound.join()},[${'{},'.repeat(950_000)}{}]]`;
    const answers = await Promise.all(Array.from({ length: 16 }, () => register(body)));
    expect(answers.map(({ status, body }) => [status, body.errors[0].pointer])).toEqual(Array(16).fill([422, '/1000']));
  }, 180_000);

  it('takes 50,000 rows', async () => {
    expect(await register(tableOf(50_000), CSV)).toMatchObject({ status: 201, body: { added: 50_000 } });
  }, 180_000);

  it('gives up on headers that take over 20 s', async () => {
    expect(await slowSender.answer).toMatchObject({ status: 408, body: { detail: expect.stringContaining('20 s') } });
  });
});

describe('the request rate', () => {
  const statusesOf = async (count, send) => {
    const statuses = [];
    for (let i = 0; i < count; i++) statuses.push((await send(i)).status);
    return statuses;
  };
  const from = (office, address) => office.anyone.get('/v1/public/stations', { 'x-forwarded-for': address });

  it('is counted for each subject, and never for a probe', async () => {
    const office = await openOffice({ RATE_LIMIT_PER_MINUTE: '3' });
    const ask = (subject) => office.as('reader', subject).get('/v1/stations');
    expect(await statusesOf(4, () => ask('busy'))).toEqual([200, 200, 200, 429]);
    const { headers, body } = await ask('busy');
    expect([headers.get('retry-after'), body.detail]).toEqual([
      expect.stringMatching(/^[1-6]?\d$/),
      'A caller may send 3 requests a minute.',
    ]);
    const forged = () => office.anyone.get('/v1/stations', { authorization: 'Bearer a.b.c' });
    expect(await statusesOf(4, forged)).toEqual([401, 401, 401, 429]);
    expect((await ask('quiet')).status).toBe(200);
    expect(await statusesOf(4, () => office.anyone.get('/health/ready'))).toEqual([200, 200, 200, 200]);
  });

  it.each([undefined, '10.0.0.0/8'])(
    'ignores X-Forwarded-For from a peer that is not trusted (%s)',
    async (TRUST_PROXY) => {
      const office = await openOffice({ RATE_LIMIT_PER_MINUTE: '2', TRUST_PROXY });
      expect(await statusesOf(3, (i) => from(office, `192.0.2.${i}`))).toEqual([200, 200, 429]);
    },
  );

  it('is counted for each client behind a trusted proxy, whatever the client puts before its address', async () => {
    const office = await openOffice({ RATE_LIMIT_PER_MINUTE: '2', TRUST_PROXY: 'loopback' });
    expect(await statusesOf(3, (i) => from(office, `198.51.100.${i}, 192.0.2.1`))).toEqual([200, 200, 429]);
    expect((await from(office, '192.0.2.2')).status).toBe(200);
  });

  it.each([
    ['192.0.2.1:5000', '192.0.2.1'],
    ['::ffff:192.0.2.1', '192.0.2.1'],
    ['2001:DB8:0:1:a:b:c:d', '2001:db8:0:1'],
    ['[2001:db8::5]:443', '2001:db8:0:0'],
    ['::1', '0:0:0:0'],
    ['unknown', 'unknown'],
  ])('counts %s as %s', (address, network) => expect(networkOf(address)).toBe(network));

  it.each(['true', '1', '0.0.0.0/0', '10.0.0.0/33', 'proxy.invalid'])('refuses TRUST_PROXY=%s', (TRUST_PROXY) => {
    expect(() => trustedProxies({ TRUST_PROXY })).toThrow(/TRUST_PROXY: must list addresses/);
  });
});

describe('waiting requests', () => {
  /** Nothing is screened, so whoever waits goes on waiting. */
  async function stalledOffice() {
    const office = await openOffice();
    await office.service.app.get(Consumers).stop();
    const { id } = await office.staff.act('/v1/applications', application());
    const wait = (subject, count) =>
      Array.from({ length: count }, () =>
        office.service.app.get(Waiting).whilePending(
          { subject, roles: [] },
          'wait=60',
          `application-${id}`,
          async () => 0,
          () => true,
        ),
      );
    const ask = (subject) => office.as('examiner', subject).get(`/v1/applications/${id}`, { prefer: 'wait=1' });
    return { office, id, wait, ask };
  }

  it('stop at 1,000 for one caller, which leaves the others theirs', async () => {
    const { office, id, wait, ask } = await stalledOffice();
    void wait('greedy', 999);
    expect([(await ask('greedy')).status, (await ask('greedy')).status]).toEqual([200, 200]);
    void wait('greedy', 1);
    expect(await ask('greedy')).toMatchObject({
      status: 429,
      body: { detail: expect.stringContaining('1000 of your') },
    });
    expect((await office.as('examiner', 'greedy').get(`/v1/applications/${id}`)).status).toBe(200);
    expect((await ask('other')).status).toBe(200);
  });

  it('stop at 10,000 in all', async () => {
    const { wait, ask } = await stalledOffice();
    for (let caller = 0; caller < 10; caller++) void wait(`caller-${caller}`, 1000);
    expect(await ask('other')).toMatchObject({
      status: 429,
      body: { detail: expect.stringContaining('10000 requests') },
    });
  });
});
