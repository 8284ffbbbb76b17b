import type { FastifyRequest } from 'fastify';
import { OneOf } from '../platform/input/fields.js';
import type { Bilingual } from '../rules/screening-result.js';
import { html, t, type Html, type Language } from './html.js';

export class LanguageQuery {
  @OneOf(['ja', 'en'], { optional: true, description: 'By `Accept-Language` when left out, and failing that `ja`' })
  lang?: Language;
}

const isLanguage = (tag: unknown): tag is Language => tag === 'ja' || tag === 'en';

export function languageOf({ query, headers }: FastifyRequest): Language {
  const accepted = (headers['accept-language'] ?? '')
    .split(',')
    .map((range) => ({ tag: /[a-z]+/.exec(range.toLowerCase())?.[0], weight: Number(/q=(.*)/.exec(range)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return [(query as LanguageQuery).lang, ...accepted.map(({ tag }) => tag)].find(isLanguage) ?? 'ja';
}

/** A local address that keeps the reader's language. */
export function linkTo(path: string, query: object = {}): Bilingual {
  const inLanguage = (lang: Language): string => `${path}?${new URLSearchParams({ ...query, lang }).toString()}`;
  return t(inLanguage('ja'), inLanguage('en'));
}

/** A link to the same page in the other language. */
export function languageSwitch({ query }: FastifyRequest): Html {
  const { ja, en } = linkTo('', query as object);
  return html`<a href="${t(en, ja)}" lang="${t('en', 'ja')}">${t('English', '日本語')}</a>`;
}
