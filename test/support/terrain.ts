// Writers of small invented elevation files. `height(column, row)` gives each sample, from the north-west corner.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { crc32, deflateRawSync, deflateSync } from 'node:zlib';
import { afterAll } from '@jest/globals';
import { PNG } from 'pngjs';

const folders = [];
afterAll(() => folders.splice(0).forEach((dir) => rmSync(dir, { recursive: true, force: true })));

/** A temporary folder with these files, by relative path. It is removed after the test file has run. */
export function terrainFolder(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'terrain-'));
  folders.push(dir);
  for (const [path, content] of Object.entries<any>(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  return dir;
}

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** `null` is a void. */
export function hgt(height, side = 1201) {
  const bytes = Buffer.alloc(2 * side * side);
  for (let i = 0; i < side * side; i++) bytes.writeInt16BE(height(i % side, Math.floor(i / side)) ?? -32768, 2 * i);
  return bytes;
}

/** `null` is no data. */
export function gsiPng(height, side = 256) {
  const data = Buffer.alloc(4 * side * side, 255);
  for (let i = 0; i < side * side; i++) {
    const metres = height(i % side, Math.floor(i / side));
    data.writeIntBE(metres === null ? -(2 ** 23) : Math.round(metres * 100), 4 * i, 3);
  }
  return PNG.sync.write({ width: side, height: side, data } as PNG, { colorType: 2, filterType: 1 });
}

/** `null` is no data. */
export function gsiText(height) {
  return times(256, (row) => times(256, (column) => height(column, row)?.toFixed(2) ?? 'e').join(',') + '\n').join('');
}

/** The latitude and longitude of the centre of a tile's pixel. */
export function gsiPoint(z, x, y, column, row): [number, number] {
  const [across, down] = [(x + (column + 0.5) / 256) / 2 ** z, (y + (row + 0.5) / 256) / 2 ** z];
  return [(Math.atan(Math.exp(Math.PI * (1 - 2 * down))) * 360) / Math.PI - 90, across * 360 - 180];
}

/** A mesh of 基盤地図情報 with these `kind,value` lines. By default 3 × 2 cells of 0.01°, from 36°N 138°E. */
export function gml(tuples, options: any = {}) {
  const { lower = '35.98 138', upper = '36 138.03', high = '2 1', start = '0 0', order = '+x-y' } = options;
  const { system = 'fguuid:jgd2011.bl', encoding = 'UTF-8' } = options;
  return `<?xml version="1.0" encoding="${encoding}"?>
<Dataset xmlns:gml="http://www.opengis.net/gml/3.2" xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" gml:id="Dataset1">
  <gml:name>架空の標高</gml:name>
  <DEM gml:id="DEM001">
    <type>5mメッシュ（標高）</type>
    <coverage gml:id="DEM001-3">
      <gml:boundedBy><gml:Envelope srsName="${system}">
        <gml:lowerCorner>${lower}</gml:lowerCorner>
        <gml:upperCorner>${upper}</gml:upperCorner>
      </gml:Envelope></gml:boundedBy>
      <gml:gridDomain><gml:Grid dimension="2" gml:id="DEM001-4">
        <gml:limits><gml:GridEnvelope><gml:low>0 0</gml:low><gml:high>${high}</gml:high></gml:GridEnvelope></gml:limits>
        <gml:axisLabels>x y</gml:axisLabels>
      </gml:Grid></gml:gridDomain>
      <gml:rangeSet><gml:DataBlock>
        <gml:rangeParameters><gml:QuantityList uom="DEM構成点"></gml:QuantityList></gml:rangeParameters>
<gml:tupleList>
${tuples.join('\n')}
</gml:tupleList>
      </gml:DataBlock></gml:rangeSet>
      <gml:coverageFunction><gml:GridFunction>
        <gml:sequenceRule order="${order}">Linear</gml:sequenceRule>
        <gml:startPoint>${start}</gml:startPoint>
      </gml:GridFunction></gml:coverageFunction>
    </coverage>
  </DEM>
</Dataset>
`;
}

/** A zip of these files, by name. `claims` replaces what the headers say: `size`, `method`, `flags`, `checksum`, `name`. */
export function zip(files, claims: any = {}) {
  const [parts, directory] = [[], []];
  const numbers = (type, ...values) => packed(values, type, FIELD_TYPES[type][1], false);
  let offset = 0;
  for (const [path, content] of Object.entries<any>(files)) {
    const bytes = Buffer.from(content);
    const {
      size = bytes.length,
      method = 8,
      flags = 0x800,
      checksum = crc32(bytes),
      name = Buffer.from(path),
    } = claims;
    const data = claims.packed ?? (method === 0 ? bytes : deflateRawSync(bytes));
    const header = [
      numbers('Uint16', 20, flags, method, 0, 33),
      numbers('Uint32', checksum, data.length, size),
      numbers('Uint16', name.length, 0),
    ];
    directory.push(
      numbers('Uint32', 0x02014b50),
      numbers('Uint16', 20),
      ...header,
      Buffer.alloc(10),
      numbers('Uint32', offset),
      name,
    );
    parts.push(Buffer.concat([numbers('Uint32', 0x04034b50), ...header, name, data]));
    offset += parts.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    numbers('Uint32', 0x06054b50, 0),
    numbers('Uint16', parts.length, parts.length),
    numbers('Uint32', listing.length, offset),
  ];
  return Buffer.concat([...parts, listing, ...end, Buffer.alloc(2)]);
}

const SAMPLE_TYPES = {
  Uint8: [1, 1],
  Uint16: [1, 2],
  Int16: [2, 2],
  Uint32: [1, 4],
  Int32: [2, 4],
  Float32: [3, 4],
  Float64: [3, 8],
};
const FIELD_TYPES = { Uint8: [2, 1], Uint16: [3, 2], Uint32: [4, 4], Float64: [12, 8], BigUint64: [16, 8] };
const COMPRESSIONS = {
  none: [1, (bytes) => bytes],
  lzw: [5, lzw],
  deflate: [8, deflateSync],
  packbits: [32773, packBits],
};

/**
 * By default 20 × 20 float32 cells of 0.01° on JGD2011, from 36°N 138°E. `tags` adds or replaces tags by number, each
 * as text or as [type, ...values], and `geoKeys` does so for GeoTIFF keys, each as a code, text or [a double]; `undefined` leaves one out.
 */
export function geoTiff(height, options: any = {}) {
  const { west = 138, north = 36, step = 0.01, columns = 20, rows = 20, tile, rowsPerStrip = 7, noData } = options;
  const { type = 'Float32', compression = 'none', predictor = 1, bigEndian = false, bigTiff = false } = options;
  const [format, size] = SAMPLE_TYPES[type];
  const [code, compress] = COMPRESSIONS[compression];
  const [blockWidth, blockHeight] = tile ? [tile, tile] : [columns, rowsPerStrip];
  const blocks = [];
  for (let top = 0; top < rows; top += blockHeight) {
    for (let left = 0; left < columns; left += blockWidth) {
      const lines = times(tile ?? Math.min(blockHeight, rows - top), (y) =>
        times(blockWidth, (x) => (left + x < columns && top + y < rows ? height(left + x, top + y) : 32000)),
      );
      blocks.push(compress(Buffer.concat(lines.map((line) => predicted(line, type, size, predictor, bigEndian)))));
    }
  }

  const pointer = bigTiff ? 'BigUint64' : 'Uint32';
  const pack = (as, ...values) => packed(values, as, FIELD_TYPES[as][1], bigEndian);
  const body = [];
  let end = 16;
  const append = (bytes) => (body.push(bytes), (end += bytes.length) - bytes.length);
  const keys = Object.entries({ 1024: 2, 1025: 1, 2048: 6668, ...options.geoKeys }).filter(([, value]) => value);
  const doubles = [];
  let texts = '';
  const keyEntries = keys.flatMap(([key, value]: any) => {
    if (Array.isArray(value)) return [+key, 34736, 1, doubles.push(value[0]) - 1];
    if (typeof value !== 'string') return [+key, 0, 1, value];
    return [+key, 34737, value.length + 1, (texts += `${value}|`).length - value.length - 1];
  });
  const offsets = [pointer, ...blocks.map(append)];
  const counts = ['Uint32', ...blocks.map((block) => block.length)];
  const tags = Object.entries<any>({
    256: ['Uint32', columns],
    257: ['Uint32', rows],
    258: ['Uint16', 8 * size],
    259: ['Uint16', code],
    262: ['Uint16', 1],
    277: ['Uint16', 1],
    317: ['Uint16', predictor],
    339: ['Uint16', format],
    ...(tile
      ? { 322: ['Uint16', tile], 323: ['Uint16', tile], 324: offsets, 325: counts }
      : { 273: offsets, 278: ['Uint32', rowsPerStrip], 279: counts }),
    33550: ['Float64', step, step, 0],
    33922: ['Float64', 0, 0, 0, west, north, 0],
    34735: ['Uint16', 1, 1, 0, keys.length, ...keyEntries],
    34736: doubles.length > 0 && ['Float64', ...doubles],
    34737: texts,
    42113: noData?.toString(),
    ...options.tags,
  }).filter(([, value]) => value);
  const entries = tags.flatMap(([tag, value]) => {
    const [as, ...values] = typeof value === 'string' ? ['Uint8', ...Buffer.from(`${value}\0`)] : value;
    const [bytes, room] = [pack(as, ...values), FIELD_TYPES[pointer][1]];
    const field = bytes.length > room ? pack(pointer, append(bytes)) : Buffer.concat([bytes], room);
    return [pack('Uint16', +tag, FIELD_TYPES[as][0]), pack(pointer, values.length), field];
  });
  const magic = pack('Uint16', bigEndian ? 0x4d4d : 0x4949, ...(bigTiff ? [43, 8, 0] : [42]));
  const directory = [pack(bigTiff ? pointer : 'Uint16', tags.length), ...entries, pack(pointer, 0)];
  return Buffer.concat([Buffer.concat([magic, pack(pointer, end)], 16), ...body, ...directory]);
}

function packed(values, type, size, bigEndian) {
  const view = new DataView(new ArrayBuffer(values.length * size));
  values.forEach((value, i) => view[`set${type}`](i * size, type === 'BigUint64' ? BigInt(value) : value, !bigEndian));
  return Buffer.from(view.buffer);
}

function predicted(line, type, size, predictor, bigEndian) {
  const differences = (values) => values.map((value, i) => value - (values[i - 1] ?? 0));
  if (predictor !== 3) return packed(predictor === 2 ? differences(line) : line, type, size, bigEndian);
  const bytes = packed(line, type, size, true);
  return Buffer.from(differences(times(size, (plane) => line.map((_, i) => bytes[i * size + plane])).flat()));
}

function packBits(bytes) {
  const out = [];
  for (let at = 0; at < bytes.length;) {
    let run = 1;
    while (run < 128 && bytes[at + run] === bytes[at]) run++;
    const literal = bytes.subarray(at, at + 3);
    out.push(...(run > 1 ? [257 - run, bytes[at]] : [literal.length - 1, ...literal]));
    at += run > 1 ? run : literal.length;
  }
  return Buffer.from(out);
}

function lzw(bytes) {
  const table = new Map();
  let bits = '';
  const emit = (code) => (bits += code.toString(2).padStart((258 + table.size).toString(2).length, '0'));
  emit(256);
  let prefix = bytes[0];
  for (const byte of bytes.subarray(1)) {
    const key = prefix * 256 + byte;
    if (table.has(key)) {
      prefix = table.get(key);
      continue;
    }
    emit(prefix);
    table.set(key, 258 + table.size);
    if (258 + table.size === 4094) {
      emit(256);
      table.clear();
    }
    prefix = byte;
  }
  emit(prefix);
  table.set(-1, 0);
  emit(257);
  return Buffer.from(bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
}
