import { t, type Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';

export type Appealable =
  | 'refusal'
  | 'grant'
  | 'revocation'
  | 'suspension'
  | 'restriction'
  | 'emission_stop'
  | 'order'
  | 'renewal_refusal'
  | 'succession_refusal'
  | 'other';

export const APPEALABLE: Record<Appealable, Words> = {
  refusal: t('申請又は免許の拒否', 'The refusal of the application or the licence'),
  grant: t('予備免許・許可とその条件', 'The grant, or its conditions'),
  revocation: t('免許の取消し', 'The revocation'),
  suspension: t('運用の停止', 'A suspension'),
  restriction: t('運用の制限', 'A restriction'),
  emission_stop: t('電波の発射の停止', 'A stop of emission'),
  order: t('変更命令', 'An order to change'),
  renewal_refusal: t('再免許の拒否', 'The refusal of a renewal'),
  succession_refusal: t('承継の不許可', 'The refusal of a succession'),
  other: t('その他の処分', 'Another decision'),
};

export type AppealOutcome = 'upheld' | 'rejected' | 'dismissed' | 'withdrawn';

/** 行政不服審査法45・46条, and 27条 for a withdrawal. */
export const APPEAL_OUTCOMES: Record<AppealOutcome, Words> = {
  upheld: t('認容（処分を取り消す）', 'Upheld: the decision is set aside'),
  rejected: t('棄却（理由がない）', 'Rejected on its merits'),
  dismissed: t('却下（不適法）', 'Dismissed as inadmissible'),
  withdrawn: t('審査請求人による取下げ', 'Withdrawn by the appellant'),
};

/** One decision on a file. A restriction is known by its id, and the others by their day. */
export interface Contested {
  against: Appealable;
  decidedOn?: Day;
  restrictionId?: string;
}

/** 審査請求 to the Minister (電波法83条). */
export interface AppealFiling extends Contested {
  id: string;
  filedOn: Day;
  grounds: string;
  /** When it is not the file's own party. */
  appellant?: string;
  documents: string[];
}

export interface Ruling {
  outcome: AppealOutcome;
  on: Day;
  reason: string;
}

export interface Appeal extends AppealFiling {
  /** To the 電波監理審議会 (85条). */
  referredOn: Day | null;
  ruling: Ruling | null;
}
