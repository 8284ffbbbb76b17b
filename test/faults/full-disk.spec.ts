import { expect, it } from '@jest/globals';
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { clientOf, eventually } from '../support/client.js';
import { expectNothingLost, progressOf } from './load.js';
import { finallyDo, settingsWith, underLoad } from './rig.js';

/** A small file system of its own where the user may mount one; else a limit on the size of the process's files. */
function diskAt(dir) {
  if (
    process.env.FAULT_DISK === 'limit' ||
    spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=96m', 'tmpfs', dir]).status !== 0
  ) {
    const limit =
      (size) =>
      ({ child }) =>
        child.signalCode ?? execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${size}:`]);
    return { name: 'a file size limit', fill: limit(1), free: limit('unlimited') };
  }
  finallyDo(() => execFileSync('umount', [dir]));
  const filler = join(dir, 'filler');
  const fill = () => expect(() => appendFileSync(filler, Buffer.alloc(96 << 20))).toThrow(/ENOSPC/);
  return { name: 'a tmpfs', fill, free: () => rmSync(filler) };
}

it('answers 503 while the disk is full, and carries on once there is room, with or without a crash', async () => {
  const env = settingsWith();
  const disk = diskAt(env.DATA_DIR);
  const { load, serve, url } = underLoad(env);
  let life = await serve();

  for (const crashes of [false, true]) {
    await progressOf(load);
    disk.fill(life);
    const enough = load.unavailable + 40;
    await eventually(() => expect(load.unavailable).toBeGreaterThan(enough), 60_000);
    expect((await clientOf(url).get('/health/live')).status).toBe(200);
    if (crashes) await life.kill('SIGKILL');
    disk.free(life);
    if (crashes) life = await serve();
  }
  await progressOf(load);
  await load.stop();
  await life.kill('SIGKILL');
  await expectNothingLost(`A full disk, as ${disk.name}`, load, env);
}, 300_000);
