import { act } from '../../acts/index.js';
import { CoordinationDto } from '../../forms/application.dto.js';
import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { conflict, invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import type { BoundCoordination } from '../../rules/station.js';
import { movedTo } from '../application.js';
import { bind } from '../coordinations.js';
import { APPLICATION } from '../kind.js';

/** With them all, a hold still fits in one append. */
const MOST_COORDINATIONS = 200;

export const CoordinationFiled = APPLICATION.event<BoundCoordination>('CoordinationFiled', {
  evolve: (coordination, { coordinations }) => ({
    coordinations: [...coordinations, coordination],
    doubt: null,
    ...movedTo('submitted'),
  }),
  timeline: ({ reference }) =>
    t(`他の免許人との調整結果を提出した（${reference}）`, `Filed another licensee's consent (${reference})`),
  publish: ({ stationId, channels }) => ['coordination-filed', { withStationId: stationId, channels }],
});

export const FileCoordination = act(APPLICATION, {
  name: 'FileCoordination',
  path: 'coordinations',
  order: 20,
  article: '審査基準 (エ)',
  by: ['applicant', 'examiner'],
  title: t('調整結果の提出', "File another licensee's consent"),
  consequence: t(
    '相手方の無線局との干渉を調整済みとして、改めて審査します。同意の内容は審査担当者が確認します。',
    'It is screened again with the links to that station waived. An examiner must then see the consent.',
  ),
  input: CoordinationDto,
  example: { stationId: EXAMPLE_INCUMBENT.id, channels: [18, 19], reference: '架空の調整合意書 第1号' },
  overKafka: true,
  status: 202,
  returns: 'Receipt',
  decide({ stationId, particulars, coordinations }, coordination, { band }) {
    if (coordination.stationId === stationId || band.stationsWithId(coordination.stationId).length === 0) {
      throw invalidAt(
        '/stationId',
        t(
          'この周波数帯を使用している他の無線局を指定してください。',
          'is not another station that holds a frequency in the band',
        ),
      );
    }
    if (coordinations.length >= MOST_COORDINATIONS) {
      throw conflict(
        t(
          `提出できる調整結果は${MOST_COORDINATIONS}件までです。`,
          `An application can have ${MOST_COORDINATIONS} coordinations at most.`,
        ),
      );
    }
    return [CoordinationFiled(bind(coordination, particulars, band))];
  },
});
