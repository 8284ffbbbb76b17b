import type { Condition } from '../applications/index.js';
import type { Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';

/** A plain string is a figure, a name or what someone typed, and is the same in both languages. */
export type Phrase = Words | string;

export type Item = [label: Words, value: Phrase];

export interface Addressee {
  name: string;
  /** Null for a station that is known from the register alone. */
  address: string | null;
}

export interface NoticeSummary {
  /** The id of the event that it gives notice of. */
  id: string;
  /** Such as `receipt`, `provisional_licence` or `suspension`. More may be added. */
  kind: string;
  /** 文書番号, as 申第2026-0012号の7. */
  number: string;
  title: Words;
  date: Day;
  addressee: Addressee;
  /** As 関東総合通信局長. */
  authority: string;
  article: Words;
  /** It gives the remedy (教示). */
  adverse: boolean;
  /** The path of its page. */
  href: string;
}

export interface NoticeList {
  items: NoticeSummary[];
}

/** What is particular to one notice. */
export interface Letter {
  kind: string;
  title: Words;
  /** The provision that it rests on. */
  article: Words;
  /** The act, in a sentence or two. */
  statement: Words;
  /** What is designated, ordered or found. */
  terms?: (Item | false | null | undefined)[];
  /** The steps that came before it. */
  background?: Letter['terms'];
  conditions?: Condition[];
  /** The heading of `reasons`, where they are not those of a decision. */
  reasonsTitle?: Words;
  reasons?: (Phrase | false | null | undefined)[];
  /** What the addressee can or must do next. */
  guidance?: (Words | false | null | undefined)[];
  adverse?: boolean;
  /** In place of the usual 教示. */
  remedy?: Words[];
  /** The head of the site's bureau when left out. */
  authority?: string;
  /** The day of its event when left out. */
  date?: Day;
  /** The applicant or licensee when left out. */
  addressee?: Addressee;
}

export interface Notice extends NoticeSummary, Omit<Letter, keyof NoticeSummary | 'remedy'> {
  /** Which application or station it concerns. */
  subject: Item[];
  siteName: string;
  /** 教示. Empty unless it is adverse. */
  remedy: Words[];
  /** The file whose history it belongs to. */
  file: { collection: string; id: string };
}

export function summaryOf(notice: Notice): NoticeSummary {
  const { id, kind, number, title, date, addressee, authority, article, adverse, href } = notice;
  return { id, kind, number, title, date, addressee, authority, article, adverse, href };
}
