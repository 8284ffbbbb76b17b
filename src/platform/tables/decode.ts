import { isUtf8 } from 'node:buffer';
import { excerpt } from '../input/typed.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { refusedFile } from './table.js';

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const REPLACEMENT = '\ufffd';
const REMEDY = t(
  'UTF-8 で保存し直すか、文字コードを指定してください（Content-Type: text/csv; charset=…）。',
  'save it as UTF-8, or name its charset (Content-Type: text/csv; charset=…)',
);
/** Half-width kana as words are spelt: a voicing mark or a small kana follows only a letter that takes it. */
const KANA_WORDS = /^(?:[ｳｶ-ﾄﾊ-ﾎ]ﾞ[ｧ-ｮ]?|[ﾊ-ﾎ]ﾟ[ｧ-ｮ]?|[ｲ-ﾘ][ｧ-ｮ]|[｡-ｦｯ-ﾝ])+$/;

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
  if (!iconv.encodingExists(encoding)) {
    const name = excerpt(encoding);
    throw new Problem(415, t(`文字コード ${name} には対応していません。`, `The charset ${name} is not known.`));
  }
  const text = iconv.decode(bytes, encoding);
  if (text.includes(REPLACEMENT) && !/^utf/i.test(encoding)) throw undecodable(text, charset ?? 'UTF-8 / CP932');
  if (!charset && !looksLikeCp932(bytes.toString('latin1'), text)) {
    const detail = t(
      `文字コードを判別できません。${REMEDY.ja}`,
      `is not UTF-8, and could be in several encodings; ${REMEDY.en}`,
    );
    throw refusedFile(400, detail, lineOf(text, /[^\0-\x7f]/));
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
function looksLikeCp932(bytes: string, text: string): boolean {
  // EUC-JP puts 8E before each half-width kana, which makes a kanji of it in CP932.
  const couldBeEucJp = !/[\x80-\xff]/.test(bytes.replace(/[\x8e\xa1-\xfe][\xa1-\xfe]/g, ''));
  if (!couldBeEucJp && /[\x81-\x9f][\x40-\xfc][\x81-\x9f\xe0-\xea]/.test(bytes)) return true;
  // Older systems write names in half-width kana alone. Text in another encoding turns into such kana, but not into words.
  const words: string[] = text.match(/[｡-ﾟ]{1,500}/g) ?? [];
  const isSpelt = words.some((word) => word.length >= 3) && words.every((word) => KANA_WORDS.test(word));
  return isSpelt && (!couldBeEucJp || (!/[^\0-\x7f｡-ﾟ]|[､･].[､･]/.test(text) && words.join('').length >= 8));
}

function undecodable(text: string, charset: string): Problem {
  const detail = t(
    `${charset} として読めない文字があります。${REMEDY.ja}`,
    `has bytes that are not ${charset}; ${REMEDY.en}`,
  );
  return refusedFile(400, detail, lineOf(text, /\ufffd/));
}

function lineOf(text: string, pattern: RegExp): number {
  const end = text.search(pattern);
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
