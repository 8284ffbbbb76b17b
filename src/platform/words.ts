export type Language = 'ja' | 'en';

/** What a person reads, in both languages. */
export interface Words {
  ja: string;
  en: string;
}

export const t = (ja: string, en: string): Words => ({ ja, en });

/** The first of the two languages that an `Accept-Language` header accepts, if it accepts either. */
export function acceptedLanguage(header = ''): Language | undefined {
  return header
    .split(',')
    .map((range) => ({ tag: /[a-z]+/.exec(range.toLowerCase())?.[0], weight: Number(/q=(.*)/.exec(range)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag)
    .find(isLanguage);
}

export const isLanguage = (tag: unknown): tag is Language => tag === 'ja' || tag === 'en';
