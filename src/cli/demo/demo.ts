import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXAMPLE_PAPER_STATION } from '../../adoption/index.js';
import type { Role } from '../../platform/auth/caller.js';
import { loadLocalKey, signLocalToken } from '../../platform/auth/local-key.js';
import { SignInLinks } from '../../platform/auth/sign-in-links.js';
import { Settings } from '../../platform/settings.js';
import { startService, type Service } from '../../service.js';
import { stopOnSignal } from '../serve.js';
import { APPLICANT } from './cast.js';
import { say, scene } from './print.js';
import { playStory, type Call } from './story.js';

export async function demo(exitAfterwards: boolean): Promise<void> {
  const dataDir = mkdtempSync(join(tmpdir(), 'xband-demo-'));
  process.on('exit', () => rmSync(dataDir, { recursive: true, force: true }));
  const service = await startOnScratch(dataDir);
  stopOnSignal(service);
  try {
    const { url, app } = service;
    const key = loadLocalKey(app.get(Settings).localKeyFile);
    const sign = (subject: string, ...roles: Role[]): Promise<string> =>
      signLocalToken(key, { subject, roles }, 86_400);
    const token = await sign('架空の審査担当者', 'examiner', 'registrar', 'reader');
    const applicant = await sign(APPLICANT, 'applicant');
    console.log('xband-licensing demo. Every applicant and station is invented, and the store is deleted at the end.');
    await playStory(callerOf(url, token), callerOf(url, applicant));
    if (exitAfterwards) return await service.stop();

    // For the console's examples of an adoption.
    await callerOf(url, token)('/v1/incumbents', EXAMPLE_PAPER_STATION);
    const links = app.get(SignInLinks);
    scene('Open the desk. It goes on serving until Ctrl-C');
    say('', url + links.create(token), '');
    say(`Applicant  ${url}${links.create(applicant)}  (use a private window)`, `Console    ${url}/docs`);
    say("A program can use the examiner's token:", token);
  } catch (error) {
    await service.stop();
    throw error;
  }
}

/** Takes no setting that could point it at a real store or broker. */
async function startOnScratch(DATA_DIR: string): Promise<Service> {
  const { HOST, PORT, ALLOW_LOCAL_KEY, TERRAIN_DIR, TERRAIN_CREDIT } = process.env;
  const env = { DATA_DIR, LOG_LEVEL: 'error', HOST, PORT, ALLOW_LOCAL_KEY, TERRAIN_DIR, TERRAIN_CREDIT };
  try {
    return await startService(env, { isDemo: true });
  } catch (error) {
    if (PORT || ((error as Error).cause as NodeJS.ErrnoException)?.code !== 'EADDRINUSE') throw error;
    return startService({ ...env, PORT: '0' }, { isDemo: true });
  }
}

function callerOf(url: string, token: string): Call {
  return async <Answer>(path: string, body?: unknown) => {
    const [type, text] = typeof body === 'string' ? ['text/plain', body] : ['application/json', JSON.stringify(body)];
    const headers = { authorization: `Bearer ${token}`, 'content-type': type, prefer: 'wait=30' };
    const response = await fetch(url + path, { method: body ? 'POST' : 'GET', headers, body: text });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  };
}
