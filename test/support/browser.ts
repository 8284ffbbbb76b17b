import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';

/** Left to itself, Chromium calls its maker's servers. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium(): string {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const places = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : PATH.split(delimiter).flatMap((dir) => [join(dir, 'chromium'), join(dir, 'chromium-browser')]);
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new Error(
    `Chromium was not found ${CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : 'on PATH'}. ` +
      'Install it (Debian: apt-get install chromium fonts-noto-cjk) or set CHROMIUM_PATH.',
  );
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: QUIET });
}

export interface WatchedPage {
  page: Page;
  /** Console errors, uncaught exceptions, CSP violations and requests to other origins, in order. */
  problems: string[];
}

/**
 * Opens a blank page with cookies of its own, and watches it and its popups.
 * A request outside `origins` (the service, and perhaps a stand-in identity provider) is recorded and never sent.
 */
export async function openPage(
  browser: Browser,
  origins: string | string[],
  options: BrowserContextOptions = {},
): Promise<WatchedPage> {
  const allowed = [origins].flat().map((url) => new URL(url).origin);
  const problems: string[] = [];
  const context = await browser.newContext(options);
  context.on('console', (message) => {
    if (message.type() === 'error') problems.push(`console: ${message.text()}`);
  });
  context.on('weberror', (thrown) => problems.push(`exception: ${thrown.error().message}`));
  await context.addInitScript(
    `addEventListener('securitypolicyviolation', (event) =>
       console.error('CSP violation:', event.violatedDirective, event.blockedURI))`,
  );
  await context.route(
    (url) => !allowed.includes(url.origin),
    (route) => {
      problems.push(`foreign request: ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page: await context.newPage(), problems };
}
