import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeTile, type Tile, type TileKind } from '../gsi.js';
import { messageOf } from '../terrain-error.js';
import { writeAtomically } from '../write-atomically.js';
import type { TileServer } from './tile-server.js';
import { tileOf } from './tiles-in.js';

export interface FetchOptions {
  concurrency: number;
  onTile?: () => void;
}

export interface FetchResult {
  downloaded: number;
  sea: number;
  /** Tiles that an earlier run had settled. */
  kept: number;
  /** Tiles that are still unknown terrain. */
  unknown: number;
  problems: string[];
}

const FAILURES_IN_A_ROW = 10;
const MOUNT_FUJI = [35.3606, 138.7274] as const;

/** Brings `tiles` into `dir` as z/x/y files. Running it again asks only for what is still missing or corrupt. */
export function fetchTiles(
  tiles: Tile[],
  server: TileServer,
  dir: string,
  options: FetchOptions,
): Promise<FetchResult> {
  return new Download(server, dir).run(tiles, options);
}

class Download {
  private readonly counts = { downloaded: 0, sea: 0, kept: 0 };
  private readonly problems: string[] = [];
  /** A wrong URL or zoom answers 404 everywhere, so a 404 waits here until the server has served a real tile. */
  private readonly notFound: Tile[] = [];
  private servesTiles = false;
  private landTile: Tile | undefined;
  private failuresInARow = 0;

  constructor(
    private readonly server: TileServer,
    private readonly dir: string,
  ) {}

  async run(tiles: Tile[], { concurrency, onTile }: FetchOptions): Promise<FetchResult> {
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < tiles.length && this.failuresInARow < FAILURES_IN_A_ROW) {
        const tile = tiles[next++];
        await this.settle(tile).catch((error) => {
          this.failuresInARow++;
          this.problems.push(`${this.server.urlOf(tile)}: ${messageOf(error)}`);
        });
        onTile?.();
      }
    };
    await Promise.all(Array.from({ length: concurrency }, work));
    if (next < tiles.length) this.problems.push(`Stopped after ${FAILURES_IN_A_ROW} failures in a row.`);
    else if (this.notFound.length > 0) await this.askForLand(this.landTile ?? tileOf(...MOUNT_FUJI, tiles[0].z));
    const { downloaded, sea, kept } = this.counts;
    return { ...this.counts, unknown: tiles.length - downloaded - sea - kept, problems: this.problems };
  }

  private async settle(tile: Tile): Promise<void> {
    const path = this.pathOf(tile, this.server.kind);
    const present = existsSync(path);
    if (present ? await this.isValid(path) : existsSync(this.pathOf(tile, 'sea'))) {
      if (present) this.landTile = tile;
      this.counts.kept++;
      return;
    }
    const bytes = await this.server.get(tile);
    if (bytes) {
      await writeAtomically(path, bytes);
      this.counts.downloaded++;
      this.servesTiles = true;
    } else if (present) throw new Error(`HTTP 404, so the corrupt ${path} cannot be replaced`);
    else this.notFound.push(tile);
    if (this.servesTiles) await this.recordSea();
    this.failuresInARow = 0;
  }

  /** Tells an area that is all sea from a server that has nothing at this address. */
  private async askForLand(tile: Tile): Promise<void> {
    try {
      if (!this.servesTiles && !(await this.server.get(tile))) {
        throw new Error(`${this.server.urlOf(tile)} is land and is not found either. Check the URL and the zoom.`);
      }
      await this.recordSea();
    } catch (error) {
      this.problems.push(`Tiles that were not found are not recorded as sea: ${messageOf(error)}`);
    }
  }

  private async recordSea(): Promise<void> {
    for (let tile; (tile = this.notFound.pop()); this.counts.sea++) await writeAtomically(this.pathOf(tile, 'sea'), '');
  }

  private async isValid(path: string): Promise<boolean> {
    try {
      decodeTile(this.server.kind, await readFile(path));
      return true;
    } catch {
      return false;
    }
  }

  private pathOf({ z, x, y }: Tile, kind: TileKind): string {
    return join(this.dir, `${z}`, `${x}`, `${y}.${kind}`);
  }
}
