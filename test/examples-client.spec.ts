import { describe, expect, it } from '@jest/globals';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { openOffice } from './support/service.js';

const node = (args, env = {}) => promisify(execFile)(process.execPath, args, { env });

describe('examples/client.ts', () => {
  it('fits the types made from openapi.yaml', async () => {
    const types = await openapiTypescript(readFileSync('openapi.yaml', 'utf8'), { defaultNonNullable: false });
    mkdirSync('.cache', { recursive: true });
    writeFileSync('.cache/openapi.d.ts', astToString(types));
    const checked = node(['node_modules/typescript/bin/tsc', '--project', 'examples/client.tsconfig.json']);
    expect((await checked.catch((failure) => ({ stdout: failure.stdout || failure.message }))).stdout).toBe('');
  }, 180_000);

  it('submits, waits and grants', async () => {
    const office = await openOffice();
    const env = { SERVICE_URL: office.service.url, TOKEN: await office.token(['examiner']) };
    const { stdout } = await node(['examples/client.ts'], env);
    const [{ id }] = await office.staff.all('/v1/licences');
    expect(stdout).toBe(`Granted on CH19 with 注1, 注2: licence ${id}\n`);
  });
});
