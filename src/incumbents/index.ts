export { INCUMBENTS_SAGA, RegisterIncumbents, type Registration } from './acts/register.js';
export { IncumbentsModule } from './incumbents.module.js';
export { readImport, type ImportReading, type ImportWarning } from './reading.js';
export { COLUMN_LIST, EMISSION_COLUMNS, REGISTER_COLUMNS, usualCarrierMhz, type ColumnName } from './tables/columns.js';
