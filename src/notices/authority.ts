import { t, type Words } from '../platform/words.js';
import { bureauOf } from '../rules/bureaus.js';

export const MINISTER = '総務大臣';

/** 電波法104条の3 delegates to the bureau of the site. Where the register names no prefecture, the power is the Minister's own. */
export function authorityAt({ prefecture }: { prefecture?: string }): string {
  const bureau = bureauOf(prefecture);
  return bureau ? `${bureau.name}長` : MINISTER;
}

/** 電波法96条の2, which 行政事件訴訟法46条2項 has an adverse notice state. */
export const ONLY_THE_RULING: Words = t(
  'この処分については、処分の取消しの訴えを提起することはできず、審査請求に対する裁決に対してのみ、取消しの訴えを提起することができます（電波法第96条の2）。',
  'This decision cannot itself be taken to court. An action for revocation lies only against the ruling on the request for review (Radio Act, article 96-2).',
);
