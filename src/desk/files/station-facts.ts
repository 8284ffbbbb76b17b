import { ApplicationDto } from '../../forms/application.dto.js';
import { carriersText, html, positionText, powersText, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { bureauOf } from '../../rules/bureaus.js';
import { nameOf } from '../../rules/channel-plan.js';
import type { Particulars } from '../../rules/particulars.js';
import type { Assignment } from '../../rules/screening-result.js';
import { asFiled } from '../forms/answers.js';
import { folded, type Fact } from '../parts.js';
import { stationName, type Surroundings } from './panel.js';

export function stationFacts({ site, transmitter }: Particulars, assignment: Assignment | null): Fact[] {
  return [
    [t('設置場所', 'Site'), html`${site.prefecture}${site.municipality}<br />${positionText(site)}`],
    [t('所管', 'Bureau'), bureauOf(site.prefecture)?.name],
    assignment && [t('周波数', 'Frequency'), html`<b>${nameOf(assignment)}</b> ${carriersText(assignment.carriers)}`],
    [t('空中線電力', 'Power'), powersText(transmitter.emissions)],
  ];
}

export function allParticulars(particulars: Particulars, surroundings: Surroundings): Content {
  const choices = particulars.coordinations.map(({ stationId }) => ({
    value: stationId,
    label: stationName(surroundings, stationId),
  }));
  return folded(
    t('すべての事項を表示する', 'Show every particular'),
    asFiled(ApplicationDto, particulars, (place) => (place === 'coordinations.*.stationId' ? { choices } : undefined)),
  );
}
