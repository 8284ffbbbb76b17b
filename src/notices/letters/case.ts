import { MEASURES, type Case } from '../../cases/index.js';
import { t, type Words } from '../../platform/words.js';
import { NOTES } from '../../rules/notes.js';
import type { Writers } from '../writers.js';
import { radioAct } from './phrases.js';
import { POWER_LIMIT } from './sanctions.js';

/** These bind the station from now on. The others record that the interference has ended. */
const BINDING = ['power_limit', 'sector_blanking', 'other'];

const victimOf = ({ note }: Case): Words =>
  note === '注1' ? t('高性能型気象レーダー', 'a high-performance weather radar') : t('CS 放送の受信', 'CS reception');

export const CASE_LETTERS: Writers<Case> = {
  CaseClosed({ measure, maxPowerW, reason }: NonNullable<Case['closure']>, { after }) {
    const [victim, binds] = [victimOf(after), BINDING.includes(measure)];
    return {
      kind: 'measure',
      title: binds ? t('措置通知書', 'Notice of a measure') : t('事案終結通知書', 'A case is closed'),
      article: radioAct('第104条の2'),
      statement: binds
        ? t(
            `${victim.ja}への妨害を防ぐため、免許の条件（${after.note}）に基づき、下記の無線局について下記の措置を定めます。この措置を守って運用してください。`,
            `To prevent interference with ${victim.en}, the measure below is set under the station's condition ${after.note}. Keep to it when you operate.`,
          )
        : t(
            `下記の無線局に係る${victim.ja}への妨害の事案（${after.note}）は、下記のとおり終結したので、通知します。`,
            `The ${after.note} case on interference by the station below with ${victim.en} is closed, as follows.`,
          ),
      terms: [[t('措置', 'Measure'), MEASURES[measure]], maxPowerW !== undefined && [POWER_LIMIT, `${maxPowerW} W`]],
      conditions: NOTES.filter(({ code }) => code === after.note),
      reasons: [after.note === '注1' && binds && after.message, reason],
      guidance: [
        t(
          '措置が失われたとき、又は妨害が再び生じたときは、改めて対応を求めることがあります。',
          'If the measure ends or the interference returns, we may ask you to act again.',
        ),
      ],
      adverse: binds,
    };
  },
};
