// Makes the README's picture from the demo's invented data: the desk's home beside a file. Build first.
import { spawn } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { PNG } from 'pngjs';
import { launchBrowser, openPage } from '../test/support/browser.ts';

const PICTURE = 'docs/images/demo.png';
const MOST_BYTES = 250_000;
const [WIDTH, HEIGHT, GAP] = [940, 900, 8];

async function deskLinkIn(output: Readable): Promise<string> {
  for await (const line of createInterface(output)) {
    const link = /http\S+\/sign-in\S+/.exec(line)?.[0];
    if (link) return link;
  }
  throw new Error('The demo ended without printing its link');
}

async function photograph(link: string): Promise<Buffer> {
  const browser = await launchBrowser();
  try {
    const viewport = { width: WIDTH, height: HEIGHT };
    const { page, problems } = await openPage(browser, link, { viewport, locale: 'ja-JP' });
    await page.goto(link);
    const home = await page.screenshot();
    await page.getByRole('link', { name: '帯広' }).click();
    await page.getByRole('link', { name: 'English' }).click();
    await page.getByText('What must happen next').waitFor();
    await page.waitForLoadState();
    const file = await page.screenshot();
    if (problems.length > 0) throw new Error(problems.join('\n'));

    const both = await browser.newPage({ viewport: { width: 2 * WIDTH + GAP, height: HEIGHT } });
    const images = [home, file].map((png) => `<img src="data:image/png;base64,${png.toString('base64')}">`);
    await both.setContent(`<body style="margin:0;display:flex;gap:${GAP}px;background:#1d3f6e">${images.join('')}`);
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
  const picture = shrunk(await photograph(await deskLinkIn(demo.stdout)));
  await writeFile(PICTURE, picture);
  console.log(`${PICTURE}: ${picture.length} bytes`);
  if (picture.length > MOST_BYTES) throw new Error(`The picture should have under ${MOST_BYTES} bytes`);
} finally {
  demo.kill();
}
