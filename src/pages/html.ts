import { t, type Language } from '../platform/words.js';
import type { Bilingual } from '../rules/screening-result.js';

export { t, type Language };

/** Markup in both languages at once, so that no template needs to know which one is asked for. */
export class Html {
  /** Only for markup that is the project's own. Everything else goes through `html`. */
  constructor(
    readonly ja: string,
    readonly en: string = ja,
  ) {}
}

/** What a template may hold. All but `Html` is text; `false`, `null` and `undefined` are nothing. */
export type Content = Html | Bilingual | string | number | false | null | undefined | readonly Content[];

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function render(content: Content, language: Language): string {
  if (content === false || content === null || content === undefined) return '';
  if (typeof content !== 'object') return escaped(String(content));
  if (content instanceof Html) return content[language];
  return 'ja' in content ? escaped(content[language]) : content.map((part) => render(part, language)).join('');
}

/** Escapes whatever is put in, which is safe between tags and in a quoted attribute. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  const inLanguage = (language: Language): string =>
    parts.reduce((markup, part, i) => markup + render(contents[i - 1], language) + part);
  return new Html(inLanguage('ja'), inLanguage('en'));
}

/** The same, under a name that keeps the formatter from laying it out as HTML. */
export const svg = html;

export const joined = (contents: readonly Content[], separator: Content = t('、', ', ')): Content =>
  contents.map((content, i) => [i > 0 && separator, content]);
