import { floodSeaFloor, groundM } from '../heights.js';
import { NO_DATA } from '../raster.js';
import { NotElevation } from '../terrain-error.js';
import type { Tags } from './tags.js';

type Numbers = Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
type NumbersType = { new (buffer: ArrayBuffer): Numbers; BYTES_PER_ELEMENT: number };

/** By SampleFormat and BitsPerSample. */
const TYPES: Record<string, NumbersType | undefined> = {
  '1/16': Uint16Array,
  '1/32': Uint32Array,
  '2/16': Int16Array,
  '2/32': Int32Array,
  '3/32': Float32Array,
  '3/64': Float64Array,
};
const [NO_PREDICTOR, HORIZONTAL, FLOATING_POINT] = [1, 2, 3];
const METRE = 9001;
/** The EPSG height systems that are in feet. */
const IN_FEET = [5702, 5754, 6130, 6131, 6132, 6360, 8050, 8052, 8228, 10919];

/** How a file's unpacked bytes become heights. Typed arrays are little-endian on every platform that this runs on. */
export class Samples {
  readonly bytesEach: number;
  private readonly type: NumbersType;
  private readonly predictor: number;
  private readonly noData: number | undefined;
  private readonly scale: number;
  private readonly offsetM: number;
  private readonly littleEndian: boolean;

  constructor(tags: Tags, compressed: boolean) {
    const bands = tags.number('SamplesPerPixel') ?? 1;
    const [format, bits] = [tags.number('SampleFormat') ?? 1, tags.number('BitsPerSample') ?? 1];
    if (bits <= 8) throw new NotElevation(`its ${bits}-bit samples are a picture or a mask`);
    if (bands !== 1) throw new Error(`it has ${bands} bands, like imagery; an elevation model has one`);
    const type = TYPES[`${format}/${bits}`];
    if (!type) throw new Error(`its ${bits}-bit samples (format ${format}) are not heights; use int16, int32 or float`);
    this.type = type;
    this.bytesEach = type.BYTES_PER_ELEMENT;
    this.littleEndian = tags.littleEndian;
    this.predictor = (compressed ? tags.number('Predictor') : undefined) ?? NO_PREDICTOR;
    if (![NO_PREDICTOR, HORIZONTAL, FLOATING_POINT].includes(this.predictor)) {
      throw new Error(`predictor ${this.predictor} is not supported`);
    }
    checkMetres(tags);
    this.noData = noDataOf(tags, type);
    this.scale = Number(gdalItem(tags, 'scale') ?? 1);
    this.offsetM = Number(gdalItem(tags, 'offset') ?? 0);
  }

  /** `bytes` is whole rows of `width`. Columns from `usedWidth` on are a tile's padding, which may hold anything. */
  heightsOf(bytes: Uint8Array, width: number, usedWidth: number): Float32Array {
    const { noData, scale, offsetM } = this;
    const values = new this.type(this.unpredicted(bytes, width));
    const heights = new Float32Array(values.length);
    for (let start = 0; start < values.length; start += width) {
      for (let i = start; i < start + usedWidth; i++) {
        const value = values[i];
        if (Number.isNaN(value)) heights[i] = Number.isNaN(noData) ? NO_DATA : NaN;
        else heights[i] = value === noData ? NO_DATA : groundM(value * scale + offsetM, value);
      }
    }
    return floodSeaFloor(heights);
  }

  private unpredicted(bytes: Uint8Array, width: number): ArrayBuffer {
    const size = this.bytesEach;
    const out = Buffer.from(new Uint8Array(bytes).buffer);
    if (this.predictor === FLOATING_POINT) {
      // Each row holds its samples' high bytes first, then their next bytes, all as differences.
      for (let start = 0; start < out.length; start += width * size) {
        for (let plane = size - 1, from = start, sum = 0; plane >= 0; plane--) {
          for (let i = 0; i < width; i++) out[start + i * size + plane] = sum = (sum + bytes[from++]) & 255;
        }
      }
      return out.buffer;
    }
    if (!this.littleEndian) out[size === 2 ? 'swap16' : size === 4 ? 'swap32' : 'swap64']();
    if (this.predictor === HORIZONTAL) {
      for (let start = 0; start < out.length; start += width * size) {
        // Adding byte by byte with a carry serves every sample size.
        for (let at = start + size; at < start + width * size; at += size) {
          for (let i = at, sum = 0; i < at + size; i++) out[i] = sum = out[i] + out[i - size] + (sum >> 8);
        }
      }
    }
    return out.buffer;
  }
}

function noDataOf(tags: Tags, type: NumbersType): number | undefined {
  const text = tags.text('GDAL_NODATA');
  if (text === undefined) return undefined;
  const value = Number(text.replace(/inf$/i, 'Infinity'));
  if (Number.isNaN(value) && !/nan/i.test(text))
    throw new Error(`its no-data value ${JSON.stringify(text)} is not a number`);
  if (type !== Float32Array) return value;
  // Writers round the largest float32 to a few digits in this tag.
  const largest = (2 - 2 ** -23) * 2 ** 127;
  return Math.abs(Math.abs(value) / largest - 1) < 1e-5 ? Math.sign(value) * largest : Math.fround(value);
}

function checkMetres(tags: Tags): void {
  const code = tags.number('VerticalUnitsGeoKey') ?? METRE;
  const name = gdalItem(tags, 'unittype') ?? 'm';
  const system = tags.number('VerticalCSTypeGeoKey') ?? 0;
  if (IN_FEET.includes(system)) throw new Error(`its heights are not in metres (EPSG:${system})`);
  if (code !== METRE) throw new Error(`its heights are not in metres (unit EPSG:${code})`);
  if (!/^(m|met(re|er)s?)$/i.test(name)) throw new Error(`its heights are not in metres (unit ${name})`);
}

function gdalItem(tags: Tags, role: string): string | undefined {
  return new RegExp(`role="${role}"[^<>]*>([^<]+)<`).exec(tags.text('GDAL_METADATA') ?? '')?.[1].trim();
}
