import { afterEach } from '@jest/globals';
import { fileURLToPath } from 'node:url';
import { eventually } from '../support/client.js';
import { spawnService } from '../support/process.js';
import { scratch } from '../support/record.js';
import { SETTINGS, startLoad } from './load.js';

const MORTAL = fileURLToPath(new URL('mortal-service.ts', import.meta.url));

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** Runs when the test ends, however it ends, and in reverse order. */
export const finallyDo = (cleanUp) => void cleanUps.push(cleanUp);

export const settingsWith = (more = {}): any => ({
  ...SETTINGS,
  DATA_DIR: scratch(),
  EPOCH_MS: String(Date.now()),
  ...more,
});

/** Clerks at work on a service that runs as a process, one life after another. */
export function underLoad(env) {
  let life;
  const isAlive = () => life?.child.exitCode === null && life.child.signalCode === null;
  const url = () => (isAlive() ? /Listening on (\S+)\n/.exec(life.output())?.[1] : undefined);
  const load = startLoad(env, url);
  finallyDo(() => Promise.all([load.abandon(), life?.kill('SIGKILL')]));
  const begin = async (more = {}) => (life = await spawnService({ ...env, ...more }, [MORTAL], /(Starting)/));
  return {
    load,
    url,
    /** Gives the process before it has opened the store. */
    begin,
    async serve() {
      await begin();
      await eventually(() => url() ?? Promise.reject(new Error(`It did not start:\n${life.output()}`)));
      return life;
    },
  };
}
