import { atMost, shown } from '../limits.js';
import type { Operation } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { CriterionResult } from '../screening-result.js';
import { verdict } from './catalogue.js';
import { allOf, fact } from './checks.js';

const ATTENDED = { ja: '無人方式ではないため、適用しない。', en: 'Does not apply: the station is attended.' };

/** Clauses (ア)E(B) to (E): how the station is run. */
export function operationCriteria(operation: Operation, ruleBook: RuleBook): CriterionResult[] {
  return [
    alert(operation),
    spare(operation, ruleBook.operatorArrivalHours),
    access(operation),
    remoteControl(operation),
  ];
}

function alert({ faultAlert }: Operation): CriterionResult {
  const check = fact(
    faultAlert,
    { ja: '障害の発生を無線従事者に速報する手段がある。', en: 'The radio operator is alerted to a fault at once.' },
    {
      ja: '障害の発生を無線従事者に速報する手段が必要であるが、講じられていない。',
      en: 'The radio operator must be alerted to a fault at once, and there is no means for it.',
    },
  );
  return allOf('fault-alert', [check], { faultAlert });
}

function spare({ unmanned, operatorArrivalHours, switchover }: Operation, limitHours: number): CriterionResult {
  const evidence = { unmanned, operatorArrivalHours, limitHours, switchover };
  if (!unmanned) return verdict('switchover', 'not_applicable', ATTENDED, evidence);
  const hours = shown(operatorArrivalHours, limitHours);
  if (atMost(operatorArrivalHours, limitHours)) {
    const message = {
      ja: `無線従事者が ${hours} 時間（${limitHours} 時間以内）で到着できるため、適用しない。`,
      en: `Does not apply: the radio operator arrives in ${hours} h, which is within ${limitHours} h.`,
    };
    return verdict('switchover', 'not_applicable', message, evidence);
  }
  const ja = `無線従事者の到着に ${hours} 時間（${limitHours} 時間超）を要する`;
  const en = `The radio operator needs ${hours} h to arrive, more than ${limitHours} h`;
  const automatic = switchover === 'automatic';
  const check = fact(
    switchover !== 'none',
    {
      ja: `${ja}が、予備の設備又は回線に${automatic ? '自動的に' : '遠隔制御により'}切り換えることができる。`,
      en: `${en}, and the station switches to a spare ${automatic ? 'automatically' : 'by remote control'}.`,
    },
    {
      ja: `${ja}にもかかわらず、予備の設備又は回線に自動的に又は遠隔制御により切り換えることができない。`,
      en: `${en}, yet the station cannot switch to a spare automatically or by remote control.`,
    },
  );
  return allOf('switchover', [check], evidence);
}

function access({ unmanned, restrictedAccess }: Operation): CriterionResult {
  const evidence = { unmanned, restrictedAccess };
  if (!unmanned) return verdict('access', 'not_applicable', ATTENDED, evidence);
  const check = fact(
    restrictedAccess,
    {
      ja: '無人方式の無線設備は、取扱者のほかみだりに出入りできない場所に設置される。',
      en: 'The unmanned equipment stands where only its staff can enter.',
    },
    {
      ja: '無人方式の無線設備は取扱者のほかみだりに出入りできない場所に設置しなければならないが、立入りが制限されていない。',
      en: 'Unmanned equipment must stand where only its staff can enter, and access is not restricted.',
    },
  );
  return allOf('access', [check], evidence);
}

function remoteControl({ remoteControlled, controlLine }: Operation): CriterionResult {
  const evidence = { remoteControlled, controlLine };
  if (!remoteControlled) {
    const message = { ja: '遠隔操作を行わないため、適用しない。', en: 'Does not apply: there is no remote control.' };
    return verdict('control-line', 'not_applicable', message, evidence);
  }
  const check = fact(
    controlLine,
    { ja: '連絡線等の遠隔操作に必要な施設を設置できる。', en: 'The site can have the line that remote control needs.' },
    {
      ja: '遠隔操作を行うにもかかわらず、連絡線等の必要な施設を設置できない。',
      en: 'The station is remote-controlled, yet the site cannot have the line that this needs.',
    },
  );
  return allOf('control-line', [check], evidence);
}
