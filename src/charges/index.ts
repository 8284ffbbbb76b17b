export { ANNIVERSARIES, watchAnniversaries } from './anniversaries.js';
export { basisOf } from './basis.js';
export { CHARGING, CHARGING_SCHEMAS } from './beginning.js';
export * from './charge.js';
export type { ChargeView } from './charge.view.js';
export { ChargesQuery } from './charges.controller.js';
export { Charges, type ChargePage } from './charges.js';
export { ChargesModule } from './charges.module.js';
export { CHARGE } from './kind.js';
