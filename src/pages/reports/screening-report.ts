import type { MultiPolygon } from 'geojson';
import type { Finding } from '../../applications/index.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import type { CriterionResult } from '../../rules/screening-result.js';
import type { Subject } from '../../screening/index.js';
import { advicePanel } from '../advice/panel.js';
import { fixed, timeText } from '../format.js';
import { html, joined, t, type Html } from '../html.js';
import type { Page } from '../page.js';
import { APPLICATION_STATES, DOCUMENTS, formerStation } from '../words.js';
import { basisSections } from './basis.js';
import { blockersTable, candidateChart } from './candidates.js';
import { decision } from './decision.js';
import { declaredRows } from './declared.js';
import { findingNote, irregularitiesNotice } from './evidence.js';
import { choiceNote, filingRows, historySection, supersededNotice, type Filing } from './filing.js';
import { linksPart } from './links.js';
import {
  badge,
  conditionsTable,
  deskLink,
  facts,
  hint,
  masthead,
  mastText,
  notice,
  paragraph,
  placeText,
  section,
  table,
  type Row,
} from './parts.js';
import { profiles } from './profiles.js';
import type { Scene } from './scene.js';
import { sitePlan } from './site-plan.js';
import { remedyList, verdict } from './verdict.js';

const POLARISATIONS = {
  horizontal: t('水平偏波', 'horizontal polarisation'),
  vertical: t('垂直偏波', 'vertical polarisation'),
  dual: t('二重偏波', 'dual polarisation'),
};

const DRY_RUN = t(
  'これは試算であり、申請ではない。何も記録されず、チャンネルも確保されない。',
  'This is a dry run, not an application. Nothing is stored, and no channel is held.',
);

const ANNEX = t('別紙（参考）：注1 に関する干渉の見込み', 'Annex: advice on the risk under 注1');

const NO_ANNEX = t(
  '現在の地形データは審査に用いたものと異なるため、別紙（注1 に関する参考情報）は付していない。',
  'There is no annex of advice on 注1, as the terrain has changed since the screening.',
);

/** 審査結果書. Without a `filing` it reports a dry run. */
export function screeningReport(subject: Subject, scene: Scene, land: MultiPolygon, filing?: Filing): Page {
  const { screening, particulars } = subject;
  const { applicant, site } = particulars;
  const title = filing ? DOCUMENTS.report : t('試算結果書', 'Dry run report');
  const decided = filing && decision(filing.now);
  const attached = filing && !filing.screened.superseded ? filing.now.conditions : [];
  const about = [site.name, timeText(screening.screenedAt)];
  const body = [
    masthead(title, joined(filing ? [applicant.name, ...about, APPLICATION_STATES[filing.now.status]] : about, ' · ')),
    decided,
    filing ? [irregularitiesNotice(filing.now), supersededNotice(filing)] : notice(DRY_RUN),
    decided ? section(t('審査の結果', 'What the screening found'), verdict(screening)) : verdict(screening),
    screening.remedies &&
      section(
        t('チャンネルを得るための方策', 'What would give a channel'),
        paragraph(
          t(
            'いずれの方策も、他と組み合わせずに単独で講じた場合について示す。',
            'Each is worked out by itself, without the others.',
          ),
        ),
        remedyList(screening.remedies),
      ),
    section(
      t('申請の概要', 'Particulars'),
      facts([
        ...(filing ? filingRows(filing.now, filing.receiptNumber) : []),
        ...particularsRows(subject, scene, !!filing),
      ]),
    ),
    section(
      t('チャンネルの候補', 'The 38 candidates'),
      html`<figure>${candidateChart(screening, scene.ruleBook.interference.reportedMarginDb)}</figure>`,
      hint(
        t(
          '棒は、調整済みのものを除く全回線のうち最小の余裕を示す。0 dB 以上であれば使用できる。数値のない棒は、目盛の上限以上である。',
          'A bar is the least margin of any link that is not coordinated. A candidate is usable from 0 dB up. A bar with no figure reaches the top of the scale or beyond.',
        ),
      ),
      filing && choiceNote(filing),
      blockersTable(screening, scene.names),
    ),
    section(t('干渉計算', 'Interference, term by term'), linksPart(screening, scene)),
    section(
      t('位置図及び地形断面図', 'The site and its paths'),
      sitePlan(site, scene, land),
      profiles(scene.counterparts),
    ),
    section(t('審査事項ごとの結果', 'Every criterion'), criteriaTable(screening.criteria, filing)),
    section(
      t('附款', 'Conditions (附款)'),
      attached.length === 0 && paragraph(t('免許には、次の条件が必ず付される。', 'Every grant carries these notes.')),
      conditionsTable(attached.length > 0 ? attached : scene.ruleBook.notes),
    ),
    basisSections(screening, scene.ruleBook),
    filing && historySection(filing),
  ];
  const annex = scene.advice ? advicePanel(scene.advice, ANNEX) : hint(NO_ANNEX);
  return {
    title: [title, ' – ', site.name],
    body: [html`<div class="numbered">${body}</div>`, annex, filing && deskLink('applications', filing.now.id)],
  };
}

function particularsRows({ particulars, coordinations }: Subject, { names }: Scene, isFiled: boolean): Row[] {
  const { applicant, site, transmitter, antenna } = particulars;
  // A licence that was adopted from paper may declare no pulses, polarisation or mask.
  const emissions = transmitter.emissions.map(
    ({ type, peakPowerW, pulseWidthUs }) => `${type} ${peakPowerW} W${pulseWidthUs ? ` (${pulseWidthUs} µs)` : ''}`,
  );
  const mask = transmitter.mask && [
    t('マスク ', 'mask '),
    `${transmitter.mask.adjacentDb} / ${transmitter.mask.alternateDb} dB`,
  ];
  const [gain, lobe] = [fixed(antenna.gainDbi, 1), fixed(antenna.gainBeyond15DegDbi, 1)];
  const { transmitLossDb: sending, receiveLossDb: receiving } = antenna;
  const consents = coordinations.map(({ stationId, channels, reference }) => [
    names.get(stationId) ?? formerStation(stationId),
    `: ${reference}`,
    channels && ` (CH${channels.join(', ')})`,
  ]);
  return [
    isFiled && [t('申請者', 'Applicant'), html`${applicant.name}<br />${applicant.address}`],
    [t('設置場所', 'Site'), html`${isFiled ? placeText(site) : site.name}<br />${mastText(site)}`],
    [
      t('送信装置', 'Transmitter'),
      joined([...emissions, POLARISATIONS[transmitter.polarisation], mask].filter(Boolean)),
    ],
    [
      t('空中線', 'Antenna'),
      t(
        `利得 ${gain} dBi（15 度以上離れた方向 ${lobe} dBi）、給電線損失 送信 ${sending} dB・受信 ${receiving} dB`,
        `${gain} dBi (${lobe} dBi beyond 15°), feeder loss ${sending} dB sending and ${receiving} dB receiving`,
      ),
    ],
    ...declaredRows(particulars),
    consents.length > 0 && [t('届出のあった調整', 'Coordinations filed'), joined(consents, html`<br />`)],
  ];
}

/** Those of the decision, if it rests on the screening that is shown. */
function findingsOf({ now: { grant, refusal }, screened, all }: Filing): Finding[] {
  if (grant) return grant.screeningId === screened.screening.id ? grant.findings : [];
  return screened === all.at(-1) ? (refusal?.findings ?? []) : [];
}

function criteriaTable(criteria: readonly CriterionResult[], filing?: Filing): Html {
  const findings = filing ? findingsOf(filing) : [];
  const row = ({ id, clause, outcome, message }: CriterionResult): Html => {
    const judged = findings.filter(({ criterion }) => criterion === id).map((each) => findingNote(each, filing!.now));
    return html`<tr class="${outcome}">
      <th scope="row">${titleOf(id)}<small>${clause}</small></th>
      <td>${badge(outcome)}</td>
      <td>${message}${judged}</td>
    </tr>`;
  };
  const headings = [t('審査事項・条項', 'Criterion and clause'), t('結果', 'Outcome'), t('理由', 'Grounds')];
  return table('criteria', headings, criteria.map(row));
}
