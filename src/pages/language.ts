import type { FastifyRequest } from 'fastify';
import { OneOf } from '../platform/input/fields.js';
import { acceptedLanguage, isLanguage } from '../platform/words.js';
import type { Bilingual } from '../rules/screening-result.js';
import { html, t, type Html, type Language } from './html.js';

export class LanguageQuery {
  @OneOf(['ja', 'en'], {
    optional: true,
    label: t('言語', 'Language'),
    hint: t(
      '省略するとブラウザーの設定に従い、それもなければ日本語になります。',
      'By `Accept-Language` when left out, and failing that `ja`.',
    ),
    names: { ja: t('日本語', 'Japanese'), en: t('英語', 'English') },
  })
  lang?: Language;
}

export function languageOf({ query, headers }: FastifyRequest): Language {
  const { lang } = query as LanguageQuery;
  return isLanguage(lang) ? lang : (acceptedLanguage(headers['accept-language']) ?? 'ja');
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
