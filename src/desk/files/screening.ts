import type { Finding } from '../../applications/index.js';
import { badge, html, joined, type Content, type Html } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import { titleOf, type CriterionId } from '../../rules/criteria/catalogue.js';
import type { CriterionResult, Remedies, ScreeningResult } from '../../rules/screening-result.js';
import { hint, link, list, paragraph } from '../parts.js';
import { plain } from '../wording.js';

/** Gives the address of a field of the application, where it can still be changed. */
export type ToField = (name: string, coordinateWith?: string) => Words;

/** The field that a criterion turns on, or the section that holds them. */
const FIELDS: Partial<Record<CriterionId, string>> = {
  eligibility: 'applicant.disqualified',
  applicant: 'applicant.kind',
  'equipment.power': 'transmitter.emissions',
  'equipment.eirp': 'antenna.gainDbi',
  'equipment.amplifier': 'transmitter.solidState',
  'equipment.antenna': 'antenna',
  'equipment.blanking': 'transmitter.sectorBlanking',
  'equipment.pulses': 'transmitter.emissions',
  'equipment.mask': 'transmitter.mask',
  'equipment.tolerance': 'transmitter.frequencyTolerancePpm',
  'equipment.bandwidth': 'transmitter.emissions',
  'equipment.spurious': 'transmitter.outOfBandDb',
  purpose: 'purpose',
  'communication-matter': 'communicationMatter',
  site: 'site',
  'site.elevation': 'site.groundElevationM',
  'site.address': 'site.prefecture',
  exposure: 'site.nearestPublicAccessM',
  'fault-alert': 'operation.faultAlert',
  switchover: 'operation.switchover',
  access: 'operation.restrictedAccess',
  'control-line': 'operation.controlLine',
  sensitivity: 'transmitter.emissions',
  'range-resolution': 'receiver.rangeResolutionM',
  'receiver.bandwidth': 'receiver.noiseBandwidthMhz',
  'receiver.noise-figure': 'receiver.noiseFigureDb',
  'receiver.antenna': 'receiver.sharesAntenna',
  'receiver.rejection': 'receiver.rejection',
  'receiver.emission': 'receiver.emissionNw',
  'protection.cs': 'csProtection',
};

export function criterion({ id, clause, outcome, message }: CriterionResult, ...more: Content[]): Html {
  return html`<p class="name">${badge(outcome)} <b>${titleOf(id)}</b> <small>${clause}</small></p>
    ${paragraph(plain(message))}${more}`;
}

export function toReview(
  { criteria }: ScreeningResult,
  findings: readonly Finding[],
  cite: (finding: Finding) => Content,
): Content {
  const items = criteria
    .filter(({ outcome }) => outcome === 'needs_review')
    .map((result) => criterion(result, findings.filter((each) => each.criterion === result.id).map(cite)));
  return (
    items.length > 0 && [
      html`<h3>${t('審査担当者が判断する項目', "For an examiner's judgement")}</h3>`,
      list('criteria', items),
    ]
  );
}

/** What is not met, and what would give a channel, each leading to the field that it would change. */
export function obstacles({ criteria, remedies }: ScreeningResult, toField?: ToField): Content {
  const unmet = criteria
    .filter(({ outcome }) => outcome === 'not_met')
    .map((result) => {
      const [field, { ja, en }] = [FIELDS[result.id as CriterionId], titleOf(result.id)];
      const change = toField && field && link(toField(field), t(`「${ja}」の入力を直す`, `Change: ${en}`));
      return criterion(result, change && paragraph(change));
    });
  return [
    unmet.length > 0 && [html`<h3>${t('適合しない項目', 'Not met')}</h3>`, list('criteria', unmet)],
    remedies && [
      html`<h3>${t('チャンネルを得るための方策', 'What would give a channel')}</h3>`,
      list('criteria', remedyItems(remedies, toField)) ||
        paragraph(t('設置場所の変更を検討してください。', 'Consider another site.')),
    ],
  ];
}

function remedyItems({ coordination, power, mask, sideLobe }: Remedies, toField?: ToField): Content[] {
  const item = (title: Words, message: Words, links: Content): Html =>
    html`<p class="name"><b>${title}</b></p>
      ${paragraph(plain(message))}${links}`;
  const change = (field: string, text: Words): Content => toField && paragraph(link(toField(field), text));
  return [
    power &&
      item(
        t('空中線電力の低減', 'Lower the power'),
        power.message,
        change('transmitter.emissions.0.peakPowerW', t('空中線電力を変更する', 'Change the power')),
      ),
    mask &&
      item(
        t('スペクトルの改善', 'Tighten the mask'),
        mask.message,
        change('transmitter.mask', t('マスクを変更する', 'Change the mask')),
      ),
    sideLobe &&
      item(
        t('サイドローブの低減', 'Lower the side lobes'),
        sideLobe.message,
        change('antenna.gainBeyond15DegDbi', t('サイドローブの利得を変更する', 'Change the side-lobe gain')),
      ),
    ...coordination.map(({ message, stations }) => {
      const names = stations.map(({ siteName, licensee }) =>
        t(`${siteName}（${licensee}）`, `${siteName} (${licensee})`),
      );
      const enter =
        toField && link(toField('coordinations', stations[0].stationId), t('得た同意を記入する', 'Enter a consent'));
      return item(t('免許人との調整', 'Coordinate'), message, [
        hint(t('調整先：', 'Approach: '), joined(names)),
        enter && paragraph(enter),
      ]);
    }),
  ];
}
