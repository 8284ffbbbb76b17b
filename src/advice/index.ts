export type { Advice } from '../rules/advice/advice.js';
export { AdviceModule } from './advice.module.js';
export { adviceOn, adviceOnApplication, surroundingsOf } from './adviser.js';
