import { act } from '../../acts/index.js';
import { DOCUMENTS, requireDocuments } from '../../applications/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Num, OneOf, TextList } from '../../platform/input/fields.js';
import type { Draft } from '../../platform/input/parse.js';
import { conflict, type Fault } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { BandLedger } from '../../spectrum/index.js';
import { CASE, isComputable, MEASURES, type Measure } from '../case.js';
import { Dossiers } from '../dossiers.js';
import { excessesOf } from '../protection.js';

class MeasureDto extends ReasonDto {
  @OneOf(Object.keys(MEASURES), {
    names: MEASURES,
    label: t('措置', 'Measure'),
    hint: t('妨害を解消するためにとった措置です。', 'What was done to end the interference.'),
  })
  measure!: Measure['measure'];
  @Num({
    optional: true,
    above: 0,
    max: 400,
    label: t('空中線電力の上限', 'Power limit'),
    unit: 'W',
    hint: t('措置が空中線電力の制限のときだけ入力します。', 'Only when the measure is a power limit.'),
  })
  maxPowerW?: number;
  @TextList(DOCUMENTS) documents?: string[];

  static *check({ measure, maxPowerW }: Draft<MeasureDto>): Iterable<Fault> {
    if (measure && (measure === 'power_limit') !== (maxPowerW !== undefined)) {
      const detail = t(
        '措置が空中線電力の制限のときは入力し、それ以外のときは空欄にしてください。',
        'must be given with a power limit, and with no other measure',
      );
      yield { pointer: '/maxPowerW', detail };
    }
  }
}

export const CaseClosed = CASE.event<Measure>('CaseClosed', {
  evolve: (measure, _, signature) => ({ status: 'closed', closure: { ...measure, ...signature } }),
  timeline: ({ measure }) =>
    t(`事案を終結した（${MEASURES[measure].ja}）`, `Closed: ${MEASURES[measure].en.toLowerCase()}`),
  publish: ({ measure, maxPowerW }) => ['closed', { measure, maxPowerW }],
});

CASE.owes(({ status, note }) => {
  if (status !== 'open') return [];
  const victim =
    note === '注1' ? t('高性能型気象レーダー', 'a high-performance radar') : t('CS 放送の受信', 'CS reception');
  return [
    { kind: 'case', group: 'case', title: t(`${note} の事案への措置`, `Settle a ${note} case`), act: 'closure' },
    { kind: 'interference', title: t(`${victim.ja}への妨害を解消する`, `End the interference with ${victim.en}`) },
  ];
});

export const CloseCase = act(CASE, {
  name: 'CloseCase',
  path: 'closure',
  article: '104条の2',
  by: ['examiner'],
  title: t('事案の終結', 'Close the case'),
  consequence: t(
    '措置を記録して事案を終えます。空中線電力の制限は、免許の制限になります。措置が失われるか干渉が悪化すると、新しい事案が開かれます。',
    'The measure is recorded, and a power limit becomes a restriction on the licence. If the measure ends or the link worsens, a new case opens.',
  ),
  notes: 'In a 注1 case, `power_limit`, `station_changed` and `radar_changed` must really clear the link.',
  input: MeasureDto,
  example: { measure: 'power_limit', maxPowerW: 50, reason: '減力により妨害が解消したことを確認した。' },
  consult: async ({ stationId }, services) => ({
    dossier: await services.get(Dossiers).of(stationId, await services.get(BandLedger).read()),
  }),
  decide(file, measure, { dossier, band, surveyor: { terrain, ruleBook } }) {
    requireDocuments(file, measure.documents ?? []);
    if (file.note === '注1' && isComputable(measure)) {
      const radars = band.radars.filter(({ station }) => station.id === file.radarId);
      const [worst] = excessesOf(dossier, { radars, terrain, ruleBook }, measure.maxPowerW);
      if (worst) {
        const [{ name }, overDb] = [worst.radar.site, (-worst.link.marginDb).toFixed(2)];
        throw conflict(
          t(
            `この措置では、「${name}」でなお許容値を ${overDb} dB 超えます。`,
            `With that measure ${name} is still ${overDb} dB over its limit.`,
          ),
        );
      }
    }
    return [CaseClosed(measure)];
  },
});
