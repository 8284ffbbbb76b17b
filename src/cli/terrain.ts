import { Command, InvalidArgumentError, Option } from 'commander';
import type { SingleBar } from 'cli-progress';
import { join } from 'node:path';
import { boundsAround, type Bounds } from '../terrain/raster.js';
import type { Source } from '../terrain/source.js';
import { messageOf } from '../terrain/terrain-error.js';

const GSI_URL = 'https://cyberjapandata.gsi.go.jp/xyz/dem_png/{z}/{x}/{y}.png';

interface InfoFlags {
  dir: string;
  credit?: string;
  at?: Point;
}

interface PackFlags {
  dir: string;
  out: string;
  credit?: string;
}

interface FetchFlags {
  dir: string;
  bbox?: Bounds;
  centre?: Point;
  radiusKm?: number;
  zoom: number;
  url: string;
  concurrency: number;
  delayMs: number;
  retries: number;
  maxTiles: number;
}

type Point = [latitude: number, longitude: number];

export function terrainCommand(): Command {
  const terrain = new Command('terrain').description('inspect, download and pack elevation data');
  const dir = (): Option => new Option('--dir <folder>', 'the terrain folder').env('TERRAIN_DIR');
  const credit = (): Option =>
    new Option('--credit <text>', 'the credit for GeoTIFFs that carry none').env('TERRAIN_CREDIT');
  terrain
    .command('info')
    .description('read every elevation file, show what they cover and name the corrupt ones')
    .addOption(dir())
    .addOption(credit())
    .option('--at <latitude,longitude>', 'also show the height at this point', point)
    .action(action(showInfo));
  terrain
    .command('fetch')
    .description('download the elevation tiles of 国土地理院 (GSI) for an area; run it again to resume')
    .addOption(dir())
    .addOption(
      new Option('--bbox <west,south,east,north>', 'the area, in degrees')
        .argParser(box)
        .conflicts(['centre', 'radiusKm']),
    )
    .option('--centre <latitude,longitude>', 'the middle of a square area', point)
    .option('--radius-km <km>', 'from the middle to each side', whole(1, 3000))
    .option('--zoom <level>', '10 is about 120 m, 12 about 30 m, 14 about 8 m', whole(1, 18), 12)
    .option('--url <template>', 'where the tiles are served', GSI_URL)
    .option('--concurrency <count>', 'requests in flight', whole(1, 8), 2)
    .option('--delay-ms <ms>', 'the least time between two requests', whole(0, 60_000), 100)
    .option('--retries <count>', 'further tries for a tile that fails', whole(0, 10), 4)
    .option('--max-tiles <count>', 'refuse an area with more tiles', whole(1, 1_000_000), 20_000)
    .action(action(download));
  terrain
    .command('pack')
    .description('copy the terrain into one file that is much faster to screen on, with the same heights and digest')
    .addOption(dir())
    .requiredOption('--out <folder>', 'where to write it: the new TERRAIN_DIR')
    .addOption(credit())
    .action(action(pack));
  return terrain;
}

async function showInfo({ dir, credit, at }: InfoFlags): Promise<void> {
  const { survey } = await import('../terrain/survey.js');
  const { sources, digest, credits, errors, ignored } = await survey(dir, credit);
  console.log(['Sources, finest first:', ...sources.map(sourceLine)].join('\n  '));
  if (ignored.length > 0) console.log(['Ignored, not elevation files:', ...firstFew(ignored)].join('\n  '));
  if (errors.length > 0) throw new Error([`Unusable files: ${errors.length}`, ...errors.map(messageOf)].join('\n  '));
  console.log(['Credits:', ...credits].join('\n  '));
  console.log(`Digest: ${digest}`);
  if (!at) return;
  const { openTerrain } = await import('../terrain/open-terrain.js');
  const heightM = (await openTerrain(dir)).heightM(...at);
  console.log(`Height at ${at.join(', ')}: ${Number.isNaN(heightM) ? 'unknown' : `${heightM.toFixed(2)} m`}`);
}

function sourceLine({ files, resolutionM, bounds: { west, south, east, north }, areaKm2 }: Source): string {
  const span = (from: number, to: number): string => `${from.toFixed(3)} to ${to.toFixed(3)}`;
  const formats = Object.entries(files).map(([format, count]) => `${count} ${format}`);
  const area = `${Math.round(areaKm2).toLocaleString('en')} km²`;
  return `${Math.round(resolutionM)} m: ${formats.join(', ')}; ${area} within latitude ${span(south, north)}, longitude ${span(west, east)}`;
}

async function download(flags: FetchFlags): Promise<void> {
  const { bbox, centre, radiusKm, zoom, maxTiles, concurrency } = flags;
  const area = bbox ?? (centre && radiusKm ? boundsAround(...centre, radiusKm) : undefined);
  if (!area) throw new Error('Give the area as --bbox, or as --centre with --radius-km');
  const { tilesIn } = await import('../terrain/fetch/tiles-in.js');
  const { TileServer } = await import('../terrain/fetch/tile-server.js');
  const { fetchTiles } = await import('../terrain/fetch/fetch-tiles.js');
  const [tiles, server] = [tilesIn(area, zoom, maxTiles), new TileServer(flags)];
  const dir = join(flags.dir, 'gsi', server.set);

  const bar = await progressBar('tiles');
  bar.start(tiles.length, 0);
  const result = await fetchTiles(tiles, server, dir, { concurrency, onTile: () => bar.increment() }).finally(() =>
    bar.stop(),
  );
  console.log(`${dir}: ${result.downloaded} downloaded, ${result.sea} sea, ${result.kept} already there`);
  if (result.unknown > 0) {
    const summary = `Tiles still unknown: ${result.unknown}. Run the command again to resume.`;
    throw new Error([summary, ...firstFew(result.problems.toReversed())].join('\n  '));
  }
  console.log('Credit these tiles as 出典：国土地理院. Restart the service to use them.');
}

async function pack({ dir, out, credit }: PackFlags): Promise<void> {
  const { writePack } = await import('../terrain/pack/write-pack.js');
  const bar = await progressBar('pages');
  const onPage = (done: number, total: number): void => (done === 1 ? bar.start(total, done) : bar.update(done));
  const { path, bytes, digest } = await writePack(dir, out, { credit, onPage }).finally(() => bar.stop());
  console.log(`${path}: ${Math.ceil(bytes / 2 ** 20)} MB\nDigest: ${digest}`);
  console.log(`Set TERRAIN_DIR to ${out} and restart the service. Keep ${dir}, to add to it and pack again.`);
}

async function progressBar(unit: string): Promise<SingleBar> {
  const { SingleBar } = await import('cli-progress');
  const format = `{bar} {value}/{total} ${unit}, {eta_formatted} left`;
  // With linewrap the bar leaves the terminal's settings alone, so Ctrl-C has nothing to restore.
  return new SingleBar({ format, linewrap: true, noTTYOutput: true, notTTYSchedule: 10_000, etaBuffer: 100 });
}

function action<Flags extends { dir: string }>(
  run: (flags: Flags) => Promise<void>,
): (flags: Flags, command: Command) => Promise<void> {
  return async (flags, command) => {
    if (!flags.dir) command.error('Name the terrain folder with --dir or TERRAIN_DIR');
    await run(flags).catch((error) => command.error(messageOf(error)));
  };
}

const firstFew = (lines: string[]): string[] =>
  lines.length > 10 ? [...lines.slice(0, 9), `and ${lines.length - 9} more`] : lines;

/** Full-width digits and commas are read as their ASCII forms. */
function numbersIn(text: string): number[] {
  return text
    .normalize('NFKC')
    .split(',')
    .map((part) => (/^\s*[-+]?\d+(\.\d+)?\s*$/.test(part) ? Number(part) : NaN));
}

function point(text: string): Point {
  const [latitude, longitude, ...rest] = numbersIn(text);
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && rest.length === 0) return [latitude, longitude];
  throw new InvalidArgumentError('Give the latitude, then the longitude, in degrees, like 35.66,138.57.');
}

function box(text: string): Bounds {
  const numbers = numbersIn(text);
  const [west, south, east, north] = numbers;
  if (numbers.length === 4 && numbers.every(Number.isFinite)) return { west, south, east, north };
  throw new InvalidArgumentError('Give four numbers in degrees, like 138,35,139,36.');
}

function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    const [value, ...rest] = numbersIn(text);
    if (Number.isInteger(value) && value >= least && value <= most && rest.length === 0) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
