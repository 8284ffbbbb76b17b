export { AdoptIncumbent } from './acts/adopt-incumbent.js';
export { AdoptIncumbents } from './acts/adopt-incumbents.js';
export { AdoptionModule } from './adoption.module.js';
export { previewAdoptions } from './adoptions.controller.js';
export { EXAMPLE_PAPER_STATION } from './example.js';
export { LicenceAdopted, OpenAdoptedLicence } from './open-licence.js';
export type { AdoptionPlan } from './plan.js';
