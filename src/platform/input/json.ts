import { LIMITS } from '../limits.js';
import { invalid, Problem } from '../problem.js';
import { t, type Words } from '../words.js';
import { excerpt } from './typed.js';

/** JSON.parse for a large body. Megabytes of tiny values would cost it gigabytes, so they are counted first. */
export function readJson(text: string): unknown {
  checkShape(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(
      400,
      t(
        `JSON として読み取れません：${excerpt((error as Error).message, 200)}`,
        `The input is not valid JSON: ${excerpt((error as Error).message, 200)}`,
      ),
    );
  }
}

/** Reads JSON as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJsonBytes(bytes: Uint8Array): unknown {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Problem(
      400,
      t(
        '文字コードが UTF-8 ではありません。UTF-8 で保存して送り直してください。',
        'The input is not UTF-8. Save it as UTF-8 and send it again.',
      ),
    );
  }
  return readJson(text);
}

function checkShape(text: string): void {
  let depth = 0;
  let values = 0;
  let inString = false;
  const fieldsAtDepth: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === ',') values++;
    else if (character === '{' || character === '[') {
      if (++depth > LIMITS.nesting)
        throw misshapen(
          t(`入れ子は${LIMITS.nesting}段までです。`, `is nested more than ${LIMITS.nesting} levels deep`),
        );
      fieldsAtDepth[depth] = 0;
      values++;
    } else if (character === ':' && ++fieldsAtDepth[depth] > LIMITS.objectFields) {
      throw misshapen(
        t(
          `1つのオブジェクトの項目は${LIMITS.objectFields}個までです。`,
          `has an object of more than ${LIMITS.objectFields} fields`,
        ),
      );
    }
    if (values > LIMITS.jsonValues)
      throw new Problem(
        413,
        t(
          `JSON に含められる値は${LIMITS.jsonValues}個までです。`,
          `JSON may hold at most ${LIMITS.jsonValues} values.`,
        ),
      );
  }
}

const misshapen = (detail: Words): Problem => invalid([{ pointer: '', detail }]);
