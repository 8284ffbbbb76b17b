export { dryRunOf, type Subject } from './dry-run.js';
export { ScreeningModule } from './screening.module.js';
