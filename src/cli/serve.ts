import { Logger } from '../platform/logger.js';
import { startService, type Service } from '../service.js';
import { Surveyor } from '../spectrum/index.js';

const DRAIN_LIMIT_MS = 25_000;

export async function serve(): Promise<void> {
  const service = await startUnlessSignalled();
  if (!service) return;
  stopOnSignal(service);
  const { url, app } = service;
  const command = process.env.npm_lifecycle_event === 'start' ? 'npx xband-licensing' : 'xband-licensing';
  const lines = [
    `Listening on ${url}`,
    `Console: ${url}/docs`,
    `Map: ${url}/map`,
    process.env.OIDC_ISSUER
      ? `Tokens come from ${process.env.OIDC_ISSUER}`
      : `Get a token: ${command} token --role examiner --role registrar --subject me`,
  ];
  if (app.get(Surveyor).terrain.summary.files === 0) {
    lines.push(
      `${process.env.TERRAIN_DIR ? 'Empty' : 'No'} TERRAIN_DIR: screenings take no credit for mountains, so fewer channels are usable`,
    );
  }
  // A person at a terminal gets plain lines; a log collector gets nothing but JSON.
  if (process.stdout.isTTY) console.log(`\n${lines.join('\n')}\n`);
  else app.get(Logger).info({ url }, lines.join(' | '));
}

/** A rebuild can make the start long, and as a container's first process Node ignores a signal that it does not handle. */
async function startUnlessSignalled(): Promise<Service | undefined> {
  const starting = new AbortController();
  const abandon = (): void => starting.abort();
  process.on('SIGINT', abandon).on('SIGTERM', abandon);
  try {
    return await startService(process.env, { signal: starting.signal });
  } catch (error) {
    if (!starting.signal.aborted) throw error;
    return undefined;
  }
}

export function stopOnSignal(service: Service): void {
  const logger = service.app.get(Logger);
  const stop = (signal: string): void => {
    logger.info({ signal }, 'Draining');
    setTimeout(() => {
      logger.error('Gave up draining; the next start resumes the work in hand');
      process.exit(1);
    }, DRAIN_LIMIT_MS).unref();
    void service.stop().then(() => process.exit(0));
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
}
