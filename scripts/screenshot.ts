// Makes the README's picture from the demo's invented data: the map beside a screening report. Build first.
import { spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { PNG } from 'pngjs';
import { launchBrowser, openPage } from '../test/support/browser.ts';

const PICTURE = 'docs/images/demo.png';
const MOST_BYTES = 250_000;
const HEIGHT = 820;

/** The demo ends its story with the links to its reports, and then a token. */
async function readStory(output: Readable): Promise<{ report: URL; token: string }> {
  let report: string | undefined;
  for await (const line of createInterface(output)) {
    report ??= /(http\S+) +\(neighbour\)/.exec(line)?.[1];
    const token = /\beyJ\S+/.exec(line)?.[0];
    if (report && token) return { report: new URL(report), token };
  }
  throw new Error('The demo ended without printing a report and a token');
}

async function photograph({ report, token }: { report: URL; token: string }): Promise<Buffer> {
  const browser = await launchBrowser();
  try {
    const { page, problems } = await openPage(browser, report.origin, { viewport: { width: 940, height: HEIGHT } });
    await page.context().addCookies([{ name: 'xband_session', value: token, url: report.origin }]);
    await page.goto(`${report.origin}/map?lang=en#8/35.7/139.95`);
    await page.getByRole('button', { name: 'Compute' }).click();
    await page.getByText('cells have a channel').waitFor();
    await page.getByLabel('Latitude').fill('36.17');
    await page.getByLabel('Longitude').fill('140.08');
    await page.getByLabel('Ground (m)').fill('25');
    await page.getByRole('button', { name: 'Screen' }).click();
    await page.locator('.verdict').waitFor();
    await page.waitForTimeout(500);
    const map = await page.screenshot();

    await page.setViewportSize({ width: 880, height: 1300 });
    await page.goto(`${report.href}?lang=ja`);
    const paper = await page.screenshot({ clip: { x: 20, y: 60, width: 840, height: 1230 } });
    if (problems.length > 0) throw new Error(problems.join('\n'));

    const both = await browser.newPage({ viewport: { width: 1506, height: HEIGHT } });
    const images = [map, paper].map(
      (png) => `<img height="${HEIGHT}" src="data:image/png;base64,${png.toString('base64')}">`,
    );
    await both.setContent(`<body style="margin:0;display:flex;gap:6px;background:#1d3f6e">${images.join('')}`);
    return await both.screenshot();
  } finally {
    await browser.close();
  }
}

/** 52 levels of each colour look the same as 256, and pack far better. */
function shrunk(picture: Buffer): Buffer {
  const png = PNG.sync.read(picture);
  png.data.set(png.data.map((level) => 5 * Math.round(level / 5)));
  return PNG.sync.write(png, { colorType: 2, filterType: 0, deflateStrategy: 0 });
}

// No other setting is passed on, so that no real terrain can enter the picture.
const demo = spawn(process.execPath, ['bin/xband-licensing.js', 'demo'], {
  env: { PORT: '0' },
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const picture = shrunk(await photograph(await readStory(demo.stdout)));
  await writeFile(PICTURE, picture);
  console.log(`${PICTURE}: ${picture.length} bytes`);
  if (picture.length > MOST_BYTES) throw new Error(`The picture should have under ${MOST_BYTES} bytes`);
} finally {
  demo.kill();
}
