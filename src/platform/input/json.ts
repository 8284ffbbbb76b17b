import { LIMITS } from '../limits.js';
import { invalid, Problem } from '../problem.js';
import { excerpt } from './typed.js';

const MOST_CONTAINERS = 30 * LIMITS.importRows;

/** JSON.parse for a large body. Megabytes of bare brackets would cost it gigabytes, so they are counted first. */
export function readJson(text: string): unknown {
  checkBrackets(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(400, `The input is not valid JSON: ${excerpt((error as Error).message, 200)}`);
  }
}

function checkBrackets(text: string): void {
  let depth = 0;
  let containers = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') {
      if (++depth > LIMITS.nesting) {
        throw invalid([{ pointer: '', detail: `is nested more than ${LIMITS.nesting} levels deep` }]);
      }
      if (++containers > MOST_CONTAINERS) {
        throw new Problem(413, `JSON may hold at most ${MOST_CONTAINERS} objects and lists.`);
      }
    }
  }
}
