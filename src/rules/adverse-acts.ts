import type { Day } from './calendar.js';
import type { Bilingual } from './screening-result.js';

export type AdverseAct = 'suspension' | 'restriction' | 'revocation' | 'order';
export type Authority = 'bureau' | 'minister';
export type RevocationGround = 'idle' | 'fraud' | 'disobedience' | 'conviction';

/** `minor`: the council deemed the matter too slight to be referred. */
export type CouncilAnswer = 'appropriate' | 'inappropriate' | 'minor';

/**
 * What must come before each 不利益処分, besides the licensee's chance to reply (行政手続法13条, 29・30条), and who decides it.
 * The council is the 電波監理審議会 (電波法99条の11). Who decides an order is not confirmed, and so is a setting.
 */
export const ADVERSE_ACTS: Record<
  AdverseAct,
  { title: Bilingual; article: string; council: 'never' | 'always' | 'unless_minor'; decidedBy?: Authority }
> = {
  suspension: {
    title: { ja: '運用の停止', en: 'Suspension' },
    article: '76条1項',
    council: 'never',
    decidedBy: 'bureau',
  },
  restriction: {
    title: { ja: '運用の制限', en: 'Restriction' },
    article: '76条1項',
    council: 'never',
    decidedBy: 'bureau',
  },
  revocation: {
    title: { ja: '免許の取消し', en: 'Revocation' },
    article: '76条4項',
    council: 'always',
    decidedBy: 'minister',
  },
  order: {
    title: { ja: '周波数又は空中線電力の変更命令', en: 'Order to change' },
    article: '71条',
    council: 'unless_minor',
  },
};

/** 電波法76条4項. */
export const REVOCATION_GROUNDS: Record<RevocationGround, Bilingual> = {
  idle: { ja: '正当な理由のない6月以上の運用の休止', en: 'Idle for 6 months without good cause' },
  fraud: { ja: '不正な手段による免許又は許可の取得', en: 'A licence or permission obtained by fraud' },
  disobedience: { ja: '命令又は制限への不服従', en: 'Disobeying an order or a restriction' },
  conviction: { ja: '電波法又は放送法の罪による処罰', en: 'A conviction under the Radio Act or the Broadcast Act' },
};

export const COUNCIL_ANSWERS: Record<CouncilAnswer, Bilingual> = {
  appropriate: { ja: '処分を適当とする答申', en: 'The act is appropriate' },
  inappropriate: { ja: '処分を適当でないとする答申', en: 'The act is not appropriate' },
  minor: { ja: '軽微なものと認める', en: 'The matter is minor' },
};

export interface Hearing {
  act: AdverseAct;
  replyBy: Day;
  reply: object | null;
  referral: { answer?: CouncilAnswer } | null;
}

/** What must still happen before the act. The council's answer is advice, so any answer will do. */
export function stepsAwaited({ act, replyBy, reply, referral }: Hearing, today: Day): ('reply' | 'council')[] {
  const awaitsReply = !reply && today <= replyBy;
  const awaitsCouncil = ADVERSE_ACTS[act].council !== 'never' && !referral?.answer;
  return [...(awaitsReply ? (['reply'] as const) : []), ...(awaitsCouncil ? (['council'] as const) : [])];
}
