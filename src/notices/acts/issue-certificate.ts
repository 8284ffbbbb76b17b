import { act } from '../../acts/index.js';
import { LICENCE } from '../../licences/index.js';
import { Text } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import type { Day } from '../../rules/calendar.js';

class CertificateRequestDto {
  @Text({
    optional: true,
    label: t('用途', 'What it is for'),
    hint: t('履歴に残ります。証明書には記載されません。', 'It stays in the history, and is not printed.'),
  })
  purpose?: string;
}

export const CertificateIssued = LICENCE.event<{ on: Day; purpose?: string }>('CertificateIssued', {
  evolve: () => ({}),
  timeline: t('免許事項証明書を交付した', 'Issued a certificate of the licence record'),
  publish: ({ on }) => ['certificate-issued', { on }],
});

/** It is an event so that it has a number, and goes on certifying what the record said on its day. */
export const IssueCertificate = act(LICENCE, {
  name: 'IssueCertificate',
  path: 'certificates',
  article: '14条の2',
  by: ['applicant', 'examiner'],
  title: t('免許事項証明書の請求', 'Ask for a certificate of the licence'),
  consequence: t(
    '本日現在の免許記録の証明書を直ちに交付します。通知書の一覧から開けます。',
    "A certificate of today's licence record is issued at once. It is the latest of the licence's notices.",
  ),
  input: CertificateRequestDto,
  example: { purpose: '設置場所の所有者に提出するため' },
  when: ({ issue, hasLapsed }) => issue !== null && !hasLapsed,
  whyNot: () => t('証明書は、免許の有効期間中に限り交付できます。', 'Only a licence within its term can be certified.'),
  decide: (_, request, { today }) => [CertificateIssued({ on: today, ...request })],
});
