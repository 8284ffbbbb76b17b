import type { Licence } from '../../licences/index.js';
import { t, type Words } from '../../platform/words.js';
import { listed } from './phrases.js';

export function sanctionsInForce({ suspension, emissionStop, restrictions }: Licence): Words | undefined {
  const names = [
    suspension && t('運用の停止', 'a suspension'),
    emissionStop && t('電波の発射の停止', 'a stop of emission'),
    restrictions.length > 0 && t('別に通知した運用の制限', 'a restriction that was notified separately'),
  ].filter((each) => !!each);
  return names.length > 0 ? listed(names) : undefined;
}

/** A grant repeats the licensed figures, and must not read as lifting a sanction. */
export function stillInForce(licence: Licence): Words | undefined {
  const names = sanctionsInForce(licence);
  return names && t(`${names.ja}は、引き続き効力を有します。`, `Still in force: ${names.en}.`);
}

/** The end of one sanction must not read as leave to operate. */
export function whatRemains(licence: Licence): Words {
  const { issue, hasLapsed } = licence;
  const remaining = stillInForce(licence);
  if (remaining) return remaining;
  return issue && !hasLapsed
    ? t('免許記録のとおりに運用することができます。', 'The station may operate as its licence record says.')
    : t('免許を受けるまでは、運用することができません。', 'The station may not operate until it holds a licence.');
}
