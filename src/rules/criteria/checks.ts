import { atLeast, atMost, exactly, shown } from '../limits.js';
import type { Bilingual, CriterionResult, Outcome } from '../screening-result.js';
import { type CriterionId, type Evidence, verdict } from './catalogue.js';

/** One requirement, and a sentence that says how it stands. */
export interface Check extends Bilingual {
  ok: boolean;
}

export const fact = (ok: boolean, yes: Bilingual, no: Bilingual): Check => ({ ok, ...(ok ? yes : no) });

type Limit = { atMost: number } | { atLeast: number } | { exactly: number } | { least: number; most: number };

/** A figure against its limit. The sentence gives both. */
export function figure(name: Bilingual, value: number, unit: string, limit: Limit): Check {
  const amount = (number: string): string => (unit === '' || unit === '°' ? number + unit : `${number} ${unit}`);
  const { ok, nearest, ja, en } = compare(value, limit, (number) => amount(shown(number)));
  const stated = amount(shown(value, nearest));
  return {
    ok,
    ja: `${name.ja}は ${stated} であり、基準（${ja}）に${ok ? '適合する' : '適合しない'}。`,
    en: `${name.en} is ${stated}, which ${ok ? 'meets' : 'does not meet'} the requirement (${en}).`,
  };
}

function compare(value: number, limit: Limit, say: (number: number) => string): Check & { nearest: number } {
  if ('atMost' in limit) {
    const most = say(limit.atMost);
    return { ok: atMost(value, limit.atMost), nearest: limit.atMost, ja: `${most} 以下`, en: `at most ${most}` };
  }
  if ('atLeast' in limit) {
    const least = say(limit.atLeast);
    return { ok: atLeast(value, limit.atLeast), nearest: limit.atLeast, ja: `${least} 以上`, en: `at least ${least}` };
  }
  if ('exactly' in limit) {
    const only = say(limit.exactly);
    return { ok: exactly(value, limit.exactly), nearest: limit.exactly, ja: only, en: `exactly ${only}` };
  }
  return {
    ok: atLeast(value, limit.least) && atMost(value, limit.most),
    nearest: value <= limit.least ? limit.least : limit.most,
    ja: `${say(limit.least)} 以上 ${say(limit.most)} 以下`,
    en: `${say(limit.least)} to ${say(limit.most)}`,
  };
}

export const sentences = (...parts: readonly Bilingual[]): Bilingual => ({
  ja: parts.map(({ ja }) => ja).join(''),
  en: parts.map(({ en }) => en).join(' '),
});

/** Met when every check holds. A failure's message names only what failed, since it may become a reason for refusal. */
export function allOf(
  id: CriterionId,
  checks: readonly Check[],
  evidence: Evidence,
  otherwise: Outcome = 'not_met',
): CriterionResult {
  const failed = checks.filter(({ ok }) => !ok);
  return failed.length === 0
    ? verdict(id, 'met', sentences(...checks), evidence)
    : verdict(id, otherwise, sentences(...failed), evidence);
}
