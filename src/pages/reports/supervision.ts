import type { LicenceView } from '../../licences/index.js';
import { dayText } from '../format.js';
import { html, joined, t, type Content } from '../html.js';
import { bullets, deskPath, facts, link, section, typed, type Row } from './parts.js';

const VICTIMS = {
  注1: t('高性能型気象レーダーへの妨害', 'interference with a high-performance radar'),
  注2: t('CS 放送の受信への妨害', 'interference with CS reception'),
};

/** 注1 and 注2 are standing conditions, so the record says how they stand. */
export function casesNotice({ openCases, measures }: LicenceView): Content {
  const toCase = (id: string, note: string): Content =>
    link(deskPath('cases', id), t(`${note} の事案`, `${note} case`));
  const list = (title: Content, items: Content[]): Content =>
    items.length > 0 && html`<div class="notice"><b>${title}</b>${bullets(items)}</div>`;
  return [
    list(
      t('対応中の事案', 'Open cases'),
      openCases.map(({ id, note, radarId }) => [toCase(id, note), ' · ', VICTIMS[note], radarId && ` (${radarId})`]),
    ),
    list(
      t('継続中の措置', 'Measures in force'),
      measures.map(({ caseId, note, title, maxPowerW }) => [
        toCase(caseId, note),
        ' · ',
        title,
        maxPowerW !== undefined && ` (${maxPowerW} W)`,
      ]),
    ),
  ];
}

export function inspectionsSection({ inspections, nextInspectionOn }: LicenceView): Content {
  const rows = inspections.map(({ on, passed, reason, periodic, results = [] }): Row => {
    const faults = results.filter(({ outcome }) => outcome === 'not_met');
    const summary = [
      html`<b>${passed ? t('合格', 'Passed') : t('不合格', 'Failed')}</b>`,
      periodic && t('定期検査', 'periodic'),
      typed(reason),
    ];
    return [
      dayText(on),
      [joined(summary.filter(Boolean), ' · '), faults.length > 0 && bullets(faults.map(({ message }) => message))],
    ];
  });
  if (nextInspectionOn) rows.push([t('次回の定期検査', 'Next periodic inspection'), dayText(nextInspectionOn)]);
  return rows.length > 0 && section(t('検査', 'Inspections'), facts(rows));
}
