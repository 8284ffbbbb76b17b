// The built service on a fast clock, or on TODAY. It kills itself at the first of KILL_POINTS after SPARE appends.
import { writeSync } from 'node:fs';
import { SYSTEM } from '#app/platform/auth/caller';
import { startService } from '#app/service';
import { fastClock } from './fast-clock.ts';

const points = new Set(process.env.KILL_POINTS?.split(','));
let spare = Number(process.env.SPARE ?? 0);

function reach(moment, events) {
  for (const { type, metadata } of spare > 0 ? [] : events) {
    const point = `${moment} ${type}${metadata.actor === SYSTEM.subject ? '' : ' by hand'}`;
    if (!points.has(point) && !points.has(`${moment} any`)) continue;
    writeSync(2, `Killed ${point}.\n`);
    process.kill(process.pid, 'SIGKILL');
  }
}

const wrapStore = (store) => ({
  ...store,
  async append(streamId, revision, events) {
    spare--;
    reach('before', events);
    const position = await store.append(streamId, revision, events);
    reach('after', events);
    return position;
  },
});

console.log('Starting');
const { TODAY, EPOCH_MS } = process.env;
const clock = TODAY ? { now: () => new Date(`${TODAY}T03:00:00Z`) } : fastClock(Number(EPOCH_MS));
console.log(
  'Listening on',
  (await startService(process.env, { clock, wrapStore: points.size > 0 ? wrapStore : undefined })).url,
);
