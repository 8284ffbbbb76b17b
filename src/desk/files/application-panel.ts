import { AmendApplication, OPEN_STATUSES, type ApplicationView, type Finding } from '../../applications/index.js';
import { conditionsTable, DOCUMENTS, html, joined, linkTo, typed, verdict } from '../../pages/index.js';
import type { Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import { filePath, formPath, within } from '../addresses.js';
import { idOf } from '../forms/model.js';
import { callout, facts, hint, link, list, paragraph, section, tag } from '../parts.js';
import { dayWords, plain, timeWords } from '../wording.js';
import { appealsSection } from './appeals.js';
import { documentLinks } from './documents.js';
import { stationName, type Panel, type Surroundings } from './panel.js';
import { obstacles, toReview, type ToField } from './screening.js';
import { allParticulars, stationFacts } from './station-facts.js';

export const ADVICE = t('注1 に関する干渉の見込み（参考）', 'Advice on the risk under 注1');

export function applicationPanel(view: ApplicationView, surroundings: Surroundings): Panel {
  const { id, particulars, receiptNumber, conditions, coordinations } = view;
  const consents = coordinations.map(({ stationId, reference, lapsed }) => [
    stationName(surroundings, stationId),
    t('：', ': '),
    reference,
    lapsed && [' ', tag(t('失効', 'Lapsed'), 'bad')],
  ]);
  return {
    number: receiptNumber && t(`受付番号 ${receiptNumber}`, `Receipt ${receiptNumber}`),
    body: [
      decision(view),
      awaitedDocument(view),
      appealsSection('applications', view),
      section(t('審査の結果', 'Screening'), screeningPart(view)),
      section(
        t('申請の内容', 'What was filed'),
        facts([
          [t('受付日時', 'Received'), timeWords(view.submittedAt)],
          ...stationFacts(particulars, view.assignment),
          [t('他の免許人の同意', 'Consents'), list('plain', consents)],
        ]),
        allParticulars(particulars, surroundings),
      ),
    ],
    annex: section(t('附款', 'Conditions (附款)'), conditions.length > 0 && conditionsTable(conditions)),
    papers: [
      link(linkTo(`/v1/applications/${id}/report`), DOCUMENTS.report),
      link(linkTo(`${filePath('applications', id)}/advice`), ADVICE),
    ],
  };
}

function decision({ grant, refusal, correction, licenceId }: ApplicationView): Content {
  if (grant?.provisional) {
    return callout(
      'good',
      t('予備免許を与えました', 'A provisional licence has been granted'),
      paragraph(
        t(
          '予備免許は、免許ではありません。工事が落成し、検査に合格するまでは運用できません。',
          'It is not yet a licence. The station may not operate until it is built and has passed inspection.',
        ),
      ),
      paragraph(link(linkTo(filePath('licences', licenceId!)), t('予備免許を開く', 'Open the provisional licence'))),
    );
  }
  if (refusal) {
    const reasons = [typed(refusal.reason), ...refusal.reasons.map(({ text }) => plain(text))];
    return callout(
      'bad',
      t('拒否の理由', 'Reasons for the refusal'),
      list('bullets', reasons),
      hint(refusal.appealNotice),
    );
  }
  return (
    correction?.reason &&
    callout(
      'wait',
      t('審査担当者からの求め', 'What the examiner asks'),
      paragraph(typed(correction.reason)),
      correction.criteria.length > 0 && paragraph(t('対象：', 'On: '), joined(correction.criteria.map(titleOf))),
      paragraph(t('期限：', 'By: '), dayWords(correction.deadline)),
    )
  );
}

function awaitedDocument({ status, kind, documents }: ApplicationView): Content {
  const isThere = documents.some((document) => document.kind === 'cs_coordination' && !document.erasure);
  if (isThere || kind !== 'new_station' || !OPEN_STATUSES.includes(status)) return null;
  return callout(
    'plain',
    t(
      'CS 放送との運用調整に関する資料は、まだ添付されていません',
      'The document on coordination with CS broadcasting is not yet attached',
    ),
    html`<p><a href="#document-kind">${t('書類を添付する', 'Attach a document')}</a></p>`,
  );
}

function screeningPart({ id, status, screening, possible, grant, refusal, documents }: ApplicationView): Content {
  if (status === 'submitted') {
    const again = link(linkTo(filePath('applications', id)), t('最新の状態を表示する', 'Look again'));
    return paragraph(t('受付順に審査しています。', 'It is waiting its turn to be screened. '), again);
  }
  if (!screening) return null;
  const toField: ToField = (name, coordinateWith) =>
    within(linkTo(formPath(AmendApplication.act, id), coordinateWith ? { coordinateWith } : {}), idOf(name));
  const cite = ({ accepted, reason, documents: cited = [] }: Finding): Content =>
    html`<div class="evidence">
      <p>
        <b>${accepted ? t('適合と認めた：', 'Accepted: ') : t('適合と認めなかった：', 'Not accepted: ')}</b
        >${typed(reason)}
      </p>
      ${documentLinks(
        'applications',
        id,
        documents.filter((each) => cited.includes(each.id)),
      )}
    </div>`;
  return [
    verdict(screening),
    obstacles(screening, possible.includes(AmendApplication.act.path!) ? toField : undefined),
    toReview(screening, grant?.findings ?? refusal?.findings ?? [], cite),
  ];
}
