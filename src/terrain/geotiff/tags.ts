import { GeoTIFF } from 'geotiff';
import { messageOf } from '../terrain-error.js';
import type { Content } from '../terrain-file.js';

/** The tags and GeoTIFF keys of a file's first image, by name. Later images are overviews and masks. */
export class Tags {
  private constructor(
    private readonly values: Record<string, unknown>,
    readonly littleEndian: boolean,
  ) {}

  static async read(file: Content): Promise<Tags> {
    const source = {
      fetch: async (slices: { offset: number; length: number }[]): Promise<ArrayBuffer[]> =>
        slices.map(({ offset, length }) => new Uint8Array(file.read(offset, length)).buffer),
    };
    try {
      const tiff = await GeoTIFF.fromSource(source as Parameters<typeof GeoTIFF.fromSource>[0]);
      // Left to load later, the library reads a big-endian file's block offsets as little-endian.
      tiff.parser.eager = true;
      const image = await tiff.getImage();
      return new Tags({ ...image.fileDirectory.toObject(), ...image.getGeoKeys() }, tiff.littleEndian);
    } catch (cause) {
      throw new Error(`it is not a TIFF file, or its header is corrupt (${messageOf(cause)})`, { cause });
    }
  }

  numbers(name: string): number[] {
    const value = this.values[name] ?? [];
    return typeof value === 'object' ? Array.from(value as ArrayLike<number>) : [Number(value)];
  }

  number(name: string): number | undefined {
    return this.numbers(name).at(0);
  }

  text(name: string): string | undefined {
    const value = this.values[name];
    return (typeof value === 'string' && value.replaceAll('\0', ' ').trim()) || undefined;
  }
}
