import { NO_DATA, type Grid, type Raster } from '../raster.js';
import { messageOf } from '../terrain-error.js';
import type { Content } from '../terrain-file.js';
import { DECOMPRESSORS } from './decompress.js';
import { gridOf } from './georeference.js';
import { Samples } from './samples.js';
import { Tags } from './tags.js';

const UNCOMPRESSED = 1;
const MAX_BLOCK_SAMPLES = 4096 * 4096;
const REMEDY = 'rewrite it, for example with gdal_translate -co TILED=YES -co COMPRESS=DEFLATE';

interface Blocks {
  width: number;
  height: number;
  across: number;
  offsets: number[];
  byteCounts: number[];
}

export async function openGeoTiff(file: Content): Promise<Raster> {
  const tags = await Tags.read(file);
  const compression = tags.number('Compression') ?? UNCOMPRESSED;
  const samples = new Samples(tags, compression !== UNCOMPRESSED);
  const decompress = DECOMPRESSORS[compression];
  if (!decompress) throw new Error(`compression ${compression} is not supported; ${REMEDY}`);
  if ((tags.number('Orientation') ?? 1) !== 1) throw new Error(`its rows are flipped or rotated; ${REMEDY}`);
  const grid = gridOf(tags);
  const blocks = blocksOf(tags, grid, file.size);
  const rowBytes = blocks.width * samples.bytesEach;

  const unpack = (index: number, length: number): Uint8Array => {
    const packed = file.read(blocks.offsets[index], blocks.byteCounts[index]);
    try {
      const bytes = decompress(packed, blocks.height * rowBytes);
      if (bytes.length < length) throw new Error(`it has ${bytes.length} of ${length} bytes`);
      return bytes.subarray(0, length);
    } catch (cause) {
      throw new Error(`block ${index} is corrupt (${messageOf(cause)})`, { cause });
    }
  };
  const readBlock = (blockColumn: number, blockRow: number): Float32Array => {
    const index = blockRow * blocks.across + blockColumn;
    const rows = Math.min(blocks.height, grid.height - blockRow * blocks.height);
    const columns = Math.min(blocks.width, grid.width - blockColumn * blocks.width);
    // A sparse file leaves out the blocks that hold only its no-data value.
    if (blocks.offsets[index] === 0) {
      return new Float32Array(rows * blocks.width).fill(tags.text('GDAL_NODATA') ? NO_DATA : NaN);
    }
    return samples.heightsOf(unpack(index, rows * rowBytes), blocks.width, columns);
  };
  const credit = tags.text('Copyright') ?? tags.text('ImageDescription');
  return { file, format: 'GeoTIFF', credit, grid, blockWidth: blocks.width, blockHeight: blocks.height, readBlock };
}

function blocksOf(tags: Tags, grid: Grid, fileSize: number): Blocks {
  const tileWidth = tags.number('TileWidth');
  const kind = tileWidth === undefined ? 'Strip' : 'Tile';
  const width = tileWidth ?? grid.width;
  const height = tags.number('TileLength') ?? Math.min(tags.number('RowsPerStrip') ?? Infinity, grid.height);
  if (![width, height, grid.width, grid.height].every((size) => Number.isInteger(size) && size > 0)) {
    throw new Error('its header gives no valid image size');
  }
  if (width * height > MAX_BLOCK_SAMPLES)
    throw new Error(`its blocks of ${width} × ${height} are too large; ${REMEDY}`);
  const across = Math.ceil(grid.width / width);
  const count = across * Math.ceil(grid.height / height);
  const [offsets, byteCounts] = [tags.numbers(`${kind}Offsets`), tags.numbers(`${kind}ByteCounts`)];
  if (offsets.length !== count || byteCounts.length !== count) {
    throw new Error(`its header is corrupt: it does not list the ${count} blocks that its size needs`);
  }
  if (!offsets.every((offset, i) => offset + byteCounts[i] <= fileSize)) throw new Error('it is cut short');
  if (offsets.some((offset, i) => offset > 0 !== byteCounts[i] > 0)) throw new Error('its list of blocks is corrupt');
  return { width, height, across, offsets, byteCounts };
}
