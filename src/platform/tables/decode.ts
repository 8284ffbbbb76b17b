import { isUtf8 } from 'node:buffer';
import { excerpt } from '../input/typed.js';
import { Problem } from '../problem.js';
import { unreadable } from './table.js';

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const REPLACEMENT = '\ufffd';
const REMEDY = 'save it as UTF-8, or name its charset (Content-Type: text/csv; charset=…)';

/** The text of a file: by its byte-order mark, else by the declared charset, else UTF-8, UTF-16 or CP932 by its look. */
export async function decode(bytes: Buffer, declared?: string): Promise<string> {
  const start = bytes.toString('hex', 0, 4);
  const charset = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? (declared || sniff(bytes));
  if (charset && /^utf-?8$/i.test(charset)) {
    const text = bytes.toString().replace(/^\ufeff+/, '');
    if (isUtf8(bytes)) return text;
    throw undecodable(text, 'UTF-8');
  }

  const { default: iconv } = await import('iconv-lite');
  const encoding = charset ?? 'CP932';
  if (!iconv.encodingExists(encoding)) throw new Problem(415, `The charset ${excerpt(encoding)} is not known.`);
  const text = iconv.decode(bytes, encoding);
  if (text.includes(REPLACEMENT) && !/^utf/i.test(encoding)) throw undecodable(text, charset ?? 'UTF-8 or CP932');
  if (!charset && !looksLikeCp932(bytes)) {
    throw unreadable(`is not UTF-8, and could be in several encodings; ${REMEDY}`, lineOf(text, /[^\0-\x7f]/));
  }
  return text;
}

function sniff(bytes: Buffer): string | undefined {
  // UTF-16 without a mark shows in the zero byte of each delimiter and digit.
  const zeros = [0, 0];
  for (const [index, byte] of bytes.subarray(0, 4096).entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) > 10) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  // UTF-8 with a damaged byte can pass for CP932, and would be imported as nonsense.
  const sample = bytes.toString('utf8', 0, 65_536);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return count(/[\u3000-\u9fff]/g) > 2 * count(/\ufffd/g) ? 'utf-8' : undefined;
}

/** EUC-JP and Windows-1252 often decode as CP932 too, but lack a kana or common kanji followed by another. */
function looksLikeCp932(bytes: Buffer): boolean {
  return /[\x81-\x9f][\x40-\xfc][\x81-\x9f\xe0-\xea]/.test(bytes.toString('latin1'));
}

function undecodable(text: string, charset: string): Problem {
  return unreadable(`has bytes that are not ${charset}; ${REMEDY}`, lineOf(text, /\ufffd/));
}

function lineOf(text: string, pattern: RegExp): number {
  const end = text.search(pattern);
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
