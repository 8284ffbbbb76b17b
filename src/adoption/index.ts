export { AdoptIncumbent } from './acts/adopt-incumbent.js';
export { AdoptionModule } from './adoption.module.js';
export { LicenceAdopted, OpenAdoptedLicence } from './open-licence.js';
