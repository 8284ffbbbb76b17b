import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { application, BOTH_NOTES, clientOf, eventually } from './support/client.js';
import { BIN, runCli, spawnService } from './support/process.js';

let DATA_DIR;
const running = [];
const serve = async (env = {}, ...rest) => running[running.push(await spawnService({ DATA_DIR, ...env }, ...rest)) - 1];
const tokenOf = async (...args) => (await runCli(['token', ...args], { DATA_DIR })).stdout;

beforeEach(() => void (DATA_DIR = mkdtempSync(join(tmpdir(), 'xband-cli-'))));
afterEach(async () => {
  await Promise.all(running.splice(0).map((service) => service.kill('SIGKILL')));
  rmSync(DATA_DIR, { recursive: true });
});

describe('serve', () => {
  it('takes a token made before it started, logs only JSON with nothing personal, and stops cleanly', async () => {
    const token = await tokenOf('--role', 'examiner', '--role', 'reader', '--subject', 'invented-person');
    expect(token).toMatch(/^[\w-]+\.[\w-]+\.[\w-]+\n$/);
    const service = await serve();
    const client = clientOf(service.url, token.trim());
    const { headers } = await client.post('/v1/applications', application(), { 'x-correlation-id': 'invented-trace' });
    await client.read(`/v1/stations?licensee=${application().applicant.name}`);
    expect(headers.get('x-correlation-id')).toBe('invented-trace');
    expect((await client.all('/v1/events'))[0].correlationId).toBe('invented-trace');
    await eventually(async () => {
      const metrics = await client.read('/metrics');
      for (const consumer of ['projection', 'saga'])
        expect(metrics).toContain(`xband_lag_positions{consumer="${consumer}"} 0`);
    });

    expect(await service.kill()).toBe(0);
    const lines = service
      .output()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({ correlationId: 'invented-trace', route: '/v1/applications', status: 202 }),
    );
    expect(service.output()).toContain('xband-licensing token --role');
    for (const secret of [token.trim(), 'invented-person', '架空', encodeURIComponent('架空')])
      expect(service.output()).not.toContain(secret);
  });

  it('refuses a second process on its folder, and starts again after a kill', async () => {
    const first = await serve();
    expect(await runCli(['serve'], { DATA_DIR, PORT: '0' })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is in use by another'),
    });
    const elsewhere = {
      DATA_DIR: join(DATA_DIR, 'other'),
      PORT: '0',
      EVENT_STORE_URL: `sqlite:${join(DATA_DIR, 'events.db')}`,
    };
    expect(await runCli(['serve'], elsewhere)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/SQLite store .* is in use/),
    });
    const taken = await runCli(['serve'], { DATA_DIR: join(DATA_DIR, 'other'), PORT: new URL(first.url).port });
    expect(taken).toMatchObject({ code: 1, stderr: expect.stringContaining('Set another PORT') });
    await first.kill('SIGKILL');
    expect((await clientOf((await serve()).url).get('/health/ready')).status).toBe(200);
  });

  it.each([
    ['PORT', 'eighty'],
    ['EVENT_STORE_URL', 'mysql://user:secret@localhost/db'],
    ['RATE_LIMIT_PER_MINUTE', '-1'],
    ['MASK_ORIGIN', 'edge'],
    ['TERRAIN_DIR', 'no-such-folder'],
  ])('names a bad %s', async (name, value) => {
    const { code, stderr } = await runCli(['serve'], { DATA_DIR, PORT: '0', [name]: value });
    expect([code, stderr]).toEqual([1, expect.stringContaining(name)]);
    expect(stderr).not.toMatch(/secret|\n +at /);
  });

  it.each(['America/Los_Angeles', 'Pacific/Kiritimati'])(
    'counts days in Japan when the server is in %s',
    async (TZ) => {
      // 00:30 on 29 February in Japan, but the 28th in UTC and in Los Angeles; then 23:30, when Kiritimati is in March.
      const instant = TZ.startsWith('America') ? '2028-02-28T15:30:00Z' : '2028-02-29T14:30:00Z';
      const script = `const { startService } = await import(${JSON.stringify(new URL('../dist/service.js', import.meta.url))});
      console.log('Listening on', (await startService(process.env, { clock: { now: () => new Date('${instant}') } })).url);`;
      const { url } = await serve({ TZ }, ['--input-type=module', '--eval', script]);
      const client = clientOf(url, (await tokenOf('--role', 'examiner', '--subject', 'x')).trim());
      // 30 days on is Thursday 30 March. The renewal deadline, 30 November 2032, is a Tuesday.
      expect((await client.submit(application({ purpose: '一般業務用' }))).correction.deadline).toBe('2028-03-30');
      expect(await client.license()).toMatchObject({
        record: { term: { startsOn: '2028-02-29', expiresOn: '2033-02-28' } },
        renewalWindow: { opensOn: '2032-09-01', closesOn: '2032-11-30' },
      });
    },
  );
});

it('token names the roles when given another', async () => {
  const { code, stdout, stderr } = await runCli(['token', '--role', 'king', '--subject', 'x'], { DATA_DIR });
  expect([code, stdout, stderr]).toEqual([1, '', expect.stringContaining('applicant, examiner')]);
});

it('says what to install on an older Node', () => {
  const older = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '20.1.0' })`;
  expect(() => execFileSync(process.execPath, ['--import', older, BIN, 'serve'], { stdio: 'pipe' })).toThrow(
    /needs Node.js 24/,
  );
});

it('demo plays its cases, keeps serving, and touches no real store', async () => {
  const env = { EVENT_STORE_URL: `sqlite:${join(DATA_DIR, 'missing', 'real.db')}` };
  const demo = await serve(env, [BIN, 'demo'], /Console +(\S+)\/docs[^]*token:\n +\S+\n/);
  const output = demo.output();
  const expected = [
    'granted, on CH19',
    ...BOTH_NOTES.map(({ text }) => text),
    'Assigned CH18',
    'None of the 38',
    'Status: refused',
    '免許記録',
    'A 注1 case is open',
  ];
  for (const part of expected) expect(output).toContain(part);
  expect(await clientOf(demo.url, /token:\n +(\S+)/.exec(output)[1]).all('/v1/stations')).toHaveLength(5);
  expect(await demo.kill('SIGINT')).toBe(0);
});
