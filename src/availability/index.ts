export { AvailabilityModule } from './availability.module.js';
export { declarableM } from './cells.js';
