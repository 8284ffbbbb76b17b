import { MEASURES, type Case } from '../../cases/index.js';
import { fixed, typed, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { nameOf } from '../../rules/channel-plan.js';
import { callout, facts, paragraph, section } from '../parts.js';
import { dayWords, plain } from '../wording.js';
import { stationName, type Panel, type Surroundings } from './panel.js';

const NONE = t('ありません', 'There is none');

export function casePanel(file: Case, surroundings: Surroundings): Panel {
  const { closure } = file;
  return {
    body: [
      closure &&
        callout(
          'good',
          [t('措置：', 'Measure: '), MEASURES[closure.measure], closure.maxPowerW && ` ${closure.maxPowerW} W`],
          paragraph(typed(closure.reason)),
        ),
      grounds(file, surroundings),
    ],
  };
}

function grounds(file: Case, surroundings: Surroundings): Content {
  if (file.note === '注2') {
    return section(
      t('CS 放送の受信障害', 'Interference to CS reception'),
      facts([
        [t('障害の状況', 'What happened'), typed(file.description)],
        [t('障害の場所', 'Where'), file.location],
        [t('発生日', 'When'), file.observedOn && dayWords(file.observedOn)],
      ]),
    );
  }
  const { link, clearance, radarId, message } = file;
  return section(
    t('高性能型気象レーダーへの干渉', 'Interference with a high-performance radar'),
    paragraph(plain(message)),
    facts([
      [t('保護するレーダー', 'Radar to protect'), stationName(surroundings, radarId)],
      [t('距離', 'Distance'), `${fixed(link.distanceKm, 1)} km`],
      [t('受信電力', 'Received'), `${fixed(link.receivedDbm)} dBm`],
      [t('許容値', 'Limit'), `${fixed(link.limitDbm)} dBm`],
      [t('超過', 'Over by'), `${fixed(-link.marginDb)} dB`],
      [
        t('許容値に収まる電力', 'Power that clears it'),
        clearance.maxPowerW === null ? NONE : `${clearance.maxPowerW} W`,
      ],
      [
        t('許容値に収まるチャンネル', 'Channel that clears it'),
        clearance.candidate ? nameOf(clearance.candidate) : NONE,
      ],
    ]),
  );
}
