import { crc32 } from 'node:zlib';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { inTurns } from '../input/in-turns.js';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';

const MOST_PARTS = 10_000;
const DEEPEST_XML = 64;
const LONGEST_NODE_BYTES = 1024 * 1024;
const CHUNK_BYTES = 65_536;

export type XmlAttributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open?: (name: string, attributes: XmlAttributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

/** The zip archive of a workbook, whose XML parts are read as streams. */
export class XlsxPackage {
  private unpackedBytes = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<XlsxPackage> {
    const zip = await yauzl.fromBufferPromise(bytes, { lazyEntries: true });
    if (zip.entryCount > MOST_PARTS) {
      throw new Problem(
        413,
        t(`ブックを構成するファイルは${MOST_PARTS}個までです。`, `A workbook may have at most ${MOST_PARTS} parts.`),
      );
    }
    const parts = new Map<string, Entry>();
    for await (const entry of zip.eachEntry()) parts.set(entry.fileName.toLowerCase(), entry);
    // yauzl stops a part that unpacks to more than it declares, so the declared sizes can be trusted.
    checkUnpacked(parts.values().reduce((sum, entry) => sum + entry.uncompressedSize, 0));
    return new XlsxPackage(zip, parts);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw new Error(`no part ${path}`);
    // Counted again, since many sheets can name one part.
    checkUnpacked((this.unpackedBytes += entry.uncompressedSize));

    let depth = 0;
    let nodeBytes = 0;
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > DEEPEST_XML) throw new Error(`${path} is nested too deeply`);
      nodeBytes = 0;
      visitor.open?.(localName(name), attributes);
    });
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('closetag', ({ name }) => {
      depth--;
      visitor.close?.(localName(name));
    });

    const decoder = new TextDecoder('utf-8', { fatal: true });
    let checksum = 0;
    for await (const chunk of inTurns(this.chunksOf(entry))) {
      if ((nodeBytes += chunk.length) > LONGEST_NODE_BYTES) throw new Error(`${path} has an overlong element`);
      checksum = crc32(chunk, checksum);
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    parser.close();
    if (checksum !== entry.crc32) throw new Error(`${path} fails its checksum`);
  }

  private async *chunksOf(entry: Entry): AsyncGenerator<Buffer> {
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      for (let at = 0; at < chunk.length; at += CHUNK_BYTES) yield chunk.subarray(at, at + CHUNK_BYTES);
    }
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function checkUnpacked(bytes: number): void {
  if (bytes <= LIMITS.xlsxUnpackedBytes) return;
  const most = LIMITS.xlsxUnpackedBytes / 2 ** 20;
  throw new Problem(
    413,
    t(`ブックの大きさは、展開後で ${most} MiB までです。`, `A workbook may unpack to at most ${most} MiB.`),
  );
}
