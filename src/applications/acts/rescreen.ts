import { act, step } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { t } from '../../platform/words.js';
import { isOpen, isScreened, movedTo } from '../application.js';
import { APPLICATION } from '../kind.js';
import { overtakenBy } from '../overtaken.js';

export const ScreeningReopened = APPLICATION.event<{ reason: string; stationIds: string[] }>('ScreeningReopened', {
  evolve: () => movedTo('submitted'),
  timeline: t('再審査を始めた', 'Sent through screening again'),
  publish: ({ stationIds }) => ['screening-reopened', { becauseOf: stationIds }],
});

export const ReopenScreening = act(APPLICATION, {
  name: 'ReopenScreening',
  path: 'rescreening',
  order: 30,
  by: ['applicant', 'examiner'],
  title: t('再審査', 'Screen again'),
  consequence: t('現在の無線局の状況に照らして、改めて審査します。', 'It is screened against the band as it is now.'),
  input: ReasonDto,
  example: { reason: '地形データが更新されたため' },
  overKafka: true,
  status: 202,
  returns: 'Receipt',
  when: isScreened,
  decide: (_, { reason }) => [ScreeningReopened({ reason, stationIds: [] })],
});

/** Sends the application through screening again if the band has overtaken its result. */
export const ReviewAssignment = step(APPLICATION, {
  name: 'ReviewAssignment',
  decide(application, _: void, scene) {
    const stationIds = isOpen(application) ? overtakenBy(application, scene) : [];
    const reason = '周辺の無線局の状況が変わったため / Another station has come, changed or gone';
    return stationIds.length === 0 ? [] : [ScreeningReopened({ reason, stationIds })];
  },
});
