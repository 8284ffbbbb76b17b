import type { Finding } from '../../applications/index.js';
import { formatDms } from '../../forms/coordinates.js';
import { t, type Words } from '../../platform/words.js';
import type { Term } from '../../rules/calendar-of-licence.js';
import type { Day } from '../../rules/calendar.js';
import { nameOf } from '../../rules/channel-plan.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import { dayText } from '../../rules/day-text.js';
import type { Particulars } from '../../rules/particulars.js';
import type { Assignment } from '../../rules/screening-result.js';
import type { Item } from '../notice.js';

/** 電波法, as `radioAct('第76条第1項')`. The English follows from it: article 76(1). */
export function radioAct(...provisions: string[]): Words {
  const inEnglish = provisions.map((provision) =>
    provision
      .replace(/^第(\d+)条/, '$1')
      .replace(/の(\d+)/g, '-$1')
      .replace(/第(\d+)[項号]/g, '($1)'),
  );
  const articles = provisions.length > 1 ? 'articles' : 'article';
  return t(
    `電波法${provisions.join('及び').replace(/^(第\d+条)(第\d+項及び)\1(?=第)/, '$1$2')}`,
    `Radio Act, ${articles} ${inEnglish.join(' and ')}`,
  );
}

export const procedureAct = (article: number): Words =>
  t(`行政手続法第${article}条`, `Administrative Procedure Act, article ${article}`);

/** A sentence with a day in it. */
export function dated(day: Day, ja: (day: string) => string, en: (day: string) => string): Words {
  const text = dayText(day);
  return t(ja(text.ja), en(text.en));
}

export function termText({ startsOn, expiresOn }: Term): Words {
  const [from, to] = [dayText(startsOn), dayText(expiresOn)];
  return t(`${from.ja}から${to.ja}まで`, `${from.en} to ${to.en}`);
}

export function listed(items: readonly (Words | string)[]): Words {
  const inLanguage = (language: keyof Words): string[] =>
    items.map((item) => (typeof item === 'string' ? item : item[language]));
  return t(inLanguage('ja').join('、'), inLanguage('en').join(', '));
}

export function emissionItems(assignment: Assignment, { transmitter }: Particulars): Item[] {
  const carriers = listed(assignment.carriers.map(({ type, frequencyMhz }) => `${type} ${frequencyMhz} MHz`));
  const channel = nameOf(assignment);
  return [
    [
      t('電波の型式及び周波数', 'Emission and frequency'),
      t(`${carriers.ja}\n${channel.ja}`, `${carriers.en}\n${channel.en}`),
    ],
    [t('空中線電力', 'Power'), listed(transmitter.emissions.map(({ type, peakPowerW }) => `${type} ${peakPowerW} W`))],
  ];
}

export function positionItem({ site }: Particulars): Item {
  const { groundElevationM, antennaHeightM } = site;
  const [north, east] = [site.latitude, site.longitude].map((degrees) => formatDms(degrees, 1));
  return [
    t('空中線の位置', 'Position of the antenna'),
    t(
      `北緯 ${north} 東経 ${east}（JGD2011）\n標高 ${groundElevationM} m、地上高 ${antennaHeightM} m`,
      `${north} N, ${east} E (JGD2011)\nGround at ${groundElevationM} m, antenna ${antennaHeightM} m above it`,
    ),
  ];
}

export const CALL_NAME = t('識別信号', 'Call name');
export const HOURS = t('運用許容時間', 'Operating hours');
export const TERM = t('免許の有効期間', 'Term');
export const COMPLETION_DEADLINE = t('工事落成の期限', 'Completion deadline');

export function findingText({ criterion, reason }: Finding): Words {
  const title = titleOf(criterion);
  return t(`${title.ja}：${reason}`, `${title.en}: ${reason}`);
}

export const completionAdvice = (lastDay: Day): Words =>
  dated(
    lastDay,
    (day) =>
      `工事が落成したときは、その旨を届け出て、検査を受けてください。${day}までに届出がないときは、免許を拒否することになります（電波法第11条）。間に合わないおそれがあるときは、早めに期限の延長を申請してください。`,
    (day) =>
      `When the work is complete, give notice and have it inspected. Without that notice by ${day} the licence must be refused (Radio Act, article 11). If you may be late, ask for an extension in good time.`,
  );

export const STATION_CLASS = t('無線標定陸上局（LR）', 'Radiolocation land station (無線標定陸上局, LR)');
