import { act } from '../../acts/index.js';
import { t } from '../../platform/words.js';
import { bureauOf } from '../../rules/bureaus.js';
import { InspectionDto } from '../inspection.dto.js';
import { inspectionOf, passesUnmeasured } from '../inspection.js';
import { LICENCE } from '../kind.js';
import type { Inspection, Licence } from '../licence.js';
import { issueAfter, newTerm, publishedTerm, type NewTerm } from '../term.js';
import { hasWorkInHand } from './notify-completion.js';
import { ChangeTookEffect } from './settle-change.js';

export const Inspected = LICENCE.event<Inspection>('InspectionRecorded', {
  evolve: (inspection, { inspections, completion }) => ({
    inspections: [...inspections, inspection],
    completion: inspection.passed ? null : { ...completion!, awaitsInspection: false },
  }),
  timeline: ({ passed }) =>
    passed ? t('検査に合格した', 'Passed inspection') : t('検査に合格しなかった', 'Failed inspection'),
  publish: ({ on, passed }) => ['inspected', { on, passed }],
});

/** `isCharged` is missing from a licence that was stored before charges existed. */
export const Issued = LICENCE.event<NewTerm & { licenceNumber: string; isCharged?: true }>('LicenceIssued', {
  evolve: (issued) => ({ issue: issueAfter(issued, issued.licenceNumber, null) }),
  timeline: ({ licenceNumber }) => t(`免許を与えた（${licenceNumber}）`, `Licensed as ${licenceNumber}`),
  publish: (issued) => ['issued', { ...publishedTerm(issued), licenceNumber: issued.licenceNumber }],
});

LICENCE.owes(({ completion, issue }) => {
  if (!completion) return [];
  const task = { group: 'inspection', act: 'inspections' } as const;
  if (completion.awaitsInspection) {
    return [
      {
        ...task,
        kind: 'inspection',
        title: issue ? t('変更検査', 'Inspect a change') : t('落成後の検査', 'Inspect a new station'),
      },
    ];
  }
  // No deadline runs after a failure, and the channel is still held.
  return [
    { ...task, kind: 'failed_inspection', title: t('不合格となった無線局の再検査', 'Follow up a failed inspection') },
    {
      kind: 'completion',
      title: t('不備を直し、改めて落成を届け出る', 'Mend the faults, and give notice again'),
      act: 'completion',
    },
  ];
});

export const RecordInspection = act(LICENCE, {
  name: 'RecordInspection',
  path: 'inspections',
  order: 30,
  article: '10条、12条、18条',
  by: ['examiner'],
  title: t('検査結果の記録', 'Record an inspection'),
  consequence: t(
    '合格なら免許を与え、又は変更の効力が生じます。',
    'A pass gives the licence, or puts the change into effect.',
  ),
  input: InspectionDto,
  example: { passed: true, reason: '無線設備が工事設計に合致していることを確認した。' },
  overKafka: true,
  when: (licence) => hasWorkInHand(licence) && licence.completion !== null,
  skips: (_, report) => [passesUnmeasured(report) && 'no_measurement'],
  decide(licence, report, scene) {
    const inspected = Inspected(inspectionOf(licence.change?.permitted ?? licence, report, scene));
    if (!report.passed) return [inspected];
    if (licence.change) return [inspected, ChangeTookEffect({ applicationId: licence.change.applicationId })];
    const term = newTerm(
      licence,
      { startsOn: scene.today, requestedExpiresOn: licence.completion!.requestedExpiresOn },
      scene,
    );
    return [inspected, Issued({ ...term, licenceNumber: licenceNumberOf(licence), isCharged: true })];
  },
});

/** Bureau, station class and serial, as in A-LR-000123. The serial alone is unique; it is not consecutive. */
function licenceNumberOf({ particulars, serial }: Licence): string {
  return `${bureauOf(particulars.site.prefecture)!.code}-LR-${String(serial).padStart(6, '0')}`;
}
