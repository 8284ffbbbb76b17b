import { applicantCriteria } from '../rules/criteria/applicant.js';
import type { CriterionResult } from '../rules/screening-result.js';
import type { Licence } from './licence.js';
import type { OpenCase } from './station-cases.js';

/** 免許手続規則19条: a renewal is examined again. */
export interface RenewalReview {
  /** The applicant criteria, applied to the licensee as it is now. */
  criteria: CriterionResult[];
  /** The criteria on which a grant needs a finding: one for each note with an open case. */
  needsReview: string[];
}

const CRITERION_OF = { 注1: 'protection.high-performance', 注2: 'protection.cs' };

export function renewalReviewOf({ particulars, renewal }: Licence, openCases: readonly OpenCase[]): RenewalReview {
  return {
    criteria: applicantCriteria({ ...particulars.applicant, ...renewal?.declared }),
    needsReview: [...new Set(openCases.map(({ note }) => CRITERION_OF[note]))],
  };
}
