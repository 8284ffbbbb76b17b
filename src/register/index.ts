export { holdsFrequencies, publicEntry, type RegisterEntry, type StationStatus } from './entry.js';
export { BUREAU_OF, PARTY_OF, QueueQuery, readQueue, SITE_NAME_OF, type Task } from './queue.js';
export { Register } from './register.js';
export { RegisterModule } from './register.module.js';
export { REGISTER, registerFile } from './register.projection.js';
