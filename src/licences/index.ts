export { OpenLicence, ProvisionallyGranted } from './acts/open.js';
export { ImposeMeasure } from './acts/restrict.js';
export { LICENCE } from './kind.js';
export * from './licence.js';
export type { LicenceRecord, LicenceView } from './licence.view.js';
export { LicencesModule } from './licences.module.js';
export { LicensedCallNames } from './licensed-call-names.js';
export { StationCases, type CaseStanding, type MeasureInForce, type OpenCase } from './station-cases.js';
export { issueAfter, publishedTerm, type NewTerm } from './term.js';
