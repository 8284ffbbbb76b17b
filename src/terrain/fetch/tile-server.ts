import { setTimeout as sleep } from 'node:timers/promises';
import pRetry, { AbortError } from 'p-retry';
import { decodeTile, MAX_TILE_BYTES, type Tile } from '../gsi.js';
import { messageOf } from '../terrain-error.js';

export interface TileServerOptions {
  /** With {z}, {x} and {y}. A path that ends in .txt serves text tiles, any other PNG. */
  url: string;
  /** The least time between the starts of two requests. */
  delayMs: number;
  retries: number;
  /** The wait before the first retry, which doubles each time. */
  backoffMs?: number;
  timeoutMs?: number;
}

const USER_AGENT = 'xband-licensing (terrain fetch)';
const LONGEST_PAUSE_MS = 5 * 60_000;

/** A polite client: its requests share one pace, and a Retry-After holds them all back. */
export class TileServer {
  readonly kind: 'png' | 'txt';
  /** What the URL's path calls these tiles, such as `dem5a_png`, as a folder's name. It may be empty. */
  readonly set: string;
  private nextStartMs = 0;

  constructor(private readonly options: TileServerOptions) {
    const url = URL.parse(options.url);
    if (!url || !/^https?:$/.test(url.protocol) || !['{z}', '{x}', '{y}'].every((part) => options.url.includes(part))) {
      throw new RangeError(`The tile URL must be http or https and hold {z}, {x} and {y}: ${options.url}`);
    }
    this.kind = url.pathname.endsWith('.txt') ? 'txt' : 'png';
    const words = url.pathname.replace(/%7B[zxy]%7D|\.\w+$/g, '').match(/\w+/g) ?? [];
    this.set = words.filter((word) => word !== 'xyz').join('-');
  }

  urlOf({ z, x, y }: Tile): string {
    return this.options.url.replaceAll('{z}', `${z}`).replaceAll('{x}', `${x}`).replaceAll('{y}', `${y}`);
  }

  /** The bytes of a valid tile, or undefined for a 404. */
  get(tile: Tile): Promise<Buffer | undefined> {
    const { retries, backoffMs = 1000 } = this.options;
    return pRetry(() => this.attempt(tile), { retries, minTimeout: backoffMs, maxTimeout: 30_000 });
  }

  private async attempt(tile: Tile): Promise<Buffer | undefined> {
    await this.takeTurn();
    const { status, headers, body } = await this.request(tile);
    if (status === 404) return undefined;
    if (status === 200) {
      decodeTile(this.kind, body);
      return body;
    }
    if (status < 500 && status !== 408 && status !== 429) throw new AbortError(`HTTP ${status}`);
    this.nextStartMs = Math.max(this.nextStartMs, performance.now() + retryAfterMs(headers.get('retry-after') ?? ''));
    throw new Error(`HTTP ${status}`);
  }

  private async takeTurn(): Promise<void> {
    for (let waitMs; (waitMs = this.nextStartMs - performance.now()) > 0;) {
      if (waitMs > LONGEST_PAUSE_MS)
        throw new AbortError(`the server asks for a pause of ${Math.ceil(waitMs / 1000)} s`);
      await sleep(waitMs);
    }
    this.nextStartMs = performance.now() + this.options.delayMs;
  }

  private async request(tile: Tile): Promise<{ status: number; headers: Headers; body: Buffer }> {
    try {
      const signal = AbortSignal.timeout(this.options.timeoutMs ?? 30_000);
      const response = await fetch(this.urlOf(tile), { headers: { 'user-agent': USER_AGENT }, signal });
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        if ((size += chunk.length) > MAX_TILE_BYTES) throw new Error('the answer is too large for a tile');
        chunks.push(chunk);
      }
      return { status: response.status, headers: response.headers, body: Buffer.concat(chunks) };
    } catch (error) {
      // fetch says only "fetch failed", and keeps the reason in the cause.
      throw new Error(messageOf((error as Error).cause ?? error) || messageOf(error), { cause: error });
    }
  }
}

/** The header holds seconds or a date (RFC 9110, 10.2.3). */
function retryAfterMs(header: string): number {
  return /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now() || 0;
}
