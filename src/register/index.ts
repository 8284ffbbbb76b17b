export { holdsFrequencies, publicEntry, type RegisterEntry, type StationStatus } from './entry.js';
export { QueueQuery, readQueue, type Task } from './queue.js';
export { Register } from './register.js';
export { RegisterModule } from './register.module.js';
export { REGISTER, registerFile } from './register.projection.js';
