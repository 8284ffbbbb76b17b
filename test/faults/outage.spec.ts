import { afterAll, beforeAll, beforeEach, expect, it } from '@jest/globals';
import { clientOf, eventually } from '../support/client.js';
import { startPostgres } from '../support/postgres.js';
import { runCli, spawnService } from '../support/process.js';
import { START_TIMEOUT_MS } from '../support/services.js';
import { expectNothingLost, progressOf } from './load.js';
import { finallyDo, settingsWith, underLoad } from './rig.js';

let postgres;
let env;
beforeAll(async () => void (postgres = await startPostgres()), START_TIMEOUT_MS);
beforeEach(
  async () => void (env = settingsWith({ EVENT_STORE_URL: await postgres.createDatabase(), LEASE_SECONDS: '1' })),
);
afterAll(() => postgres?.stop());

it('answers 503 while PostgreSQL is away, and carries on without a restart when it returns', async () => {
  const { load, serve, url } = underLoad(env);
  const life = await serve();
  const health = (probe) =>
    clientOf(url)
      .get(`/health/${probe}`)
      .then(({ status }) => status);
  for (let outages = 0; outages < 2; outages++) {
    await progressOf(load);
    await postgres.down();
    const enough = load.unavailable + 20;
    await eventually(() => expect(load.unavailable).toBeGreaterThan(enough));
    expect([await health('live'), await health('ready')]).toEqual([200, 503]);
    await postgres.up();
  }
  await progressOf(load);
  await load.stop();
  expect(await health('ready')).toBe(200);
  await life.kill('SIGKILL');
  await expectNothingLost('Two crashes of PostgreSQL', load, env);
}, 300_000);

it('stops cleanly during an outage, and says why it cannot start during one', async () => {
  const service = await spawnService({ ...env, LOG_LEVEL: 'info' });
  finallyDo(() => Promise.all([service.kill('SIGKILL'), postgres.up()]));
  await postgres.down();
  expect(await service.kill('SIGTERM')).toBe(0);
  const { code, stderr } = await runCli(['serve'], { ...env, PORT: '0' });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^xband-licensing: The event store \S+ is unavailable: .*\n$/),
  ]);
  expect(stderr + service.output()).not.toContain(new URL(postgres.url).password);
});
