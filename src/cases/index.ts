export { CASE, CASE_STATES, MEASURES, type Case } from './case.js';
export type { CasePage, ImportPreview } from './cases.controller.js';
export { CasesModule } from './cases.module.js';
export { Impacts } from './impact.js';
export { caseStandingOf } from './standing.js';
