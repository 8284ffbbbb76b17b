import { afterEach } from '@jest/globals';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startService } from '../../src/service.js';
import { clientOf, tokenFor } from './client.js';

export class TestClock {
  constructor(private instant) {}

  now() {
    return new Date(this.instant);
  }

  set(instant) {
    this.instant = instant;
  }
}

/** The whole service in this process, on a free loopback port and a SQLite file of its own. Stop it yourself. */
export async function startOffice(env: any = {}, overrides = {}) {
  const dataDir = env.DATA_DIR ?? mkdtempSync(join(tmpdir(), 'xband-test-'));
  const settings = { PORT: '0', LOG_LEVEL: 'silent', DATA_DIR: dataDir, ...env };
  const token = (roles, subject = `invented-${roles[0]}`) =>
    tokenFor(env.LOCAL_KEY_FILE ?? join(dataDir, 'local.key'), roles, subject);
  const as = (role, subject?) => clientOf(() => office.service.url, token([role].flat(), subject));
  const service = await startService(settings, overrides);
  const office = {
    service,
    dataDir,
    token,
    as,
    /** May do everything but administer. */
    staff: as(['examiner', 'registrar', 'reader']),
    anyone: clientOf(() => office.service.url),
    async restart(whileDown = () => {}, newOverrides = overrides) {
      await office.service.stop();
      await whileDown();
      office.service = await startService(settings, newOverrides);
    },
    async stop() {
      await office.service.stop();
      if (!env.DATA_DIR) rmSync(dataDir, { recursive: true, force: true });
    },
  };
  return office;
}

const open = [];
afterEach(() => Promise.all(open.splice(0).map((office) => office.stop())));

/** `startOffice` for one test; it is stopped when the test ends. */
export async function openOffice(env = {}, overrides = {}) {
  const office = await startOffice(env, overrides);
  open.push(office);
  return office;
}
