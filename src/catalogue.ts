import { filesProjection, loadActs, type AnyKind, type FileListener } from './acts/index.js';
import { APPLICATION } from './applications/index.js';
import { CASE } from './cases/index.js';
import { ANNIVERSARIES, CHARGE, CHARGING_SCHEMAS, watchAnniversaries } from './charges/index.js';
import { LICENCE } from './licences/index.js';
import { fileNumbersProjection, receiptNumberIn } from './notices/index.js';
import type { EventSchemas } from './platform/log/event-schemas.js';
import type { Projection } from './platform/read-models/read-model-file.js';
import { SEAL_SCHEMAS } from './proof/index.js';
import { REGISTER, registerFile } from './register/index.js';
import { BAND_SCHEMAS } from './spectrum/index.js';

await loadActs();

/** Every kind of file. */
export const KINDS: readonly AnyKind[] = [APPLICATION, LICENCE, CASE, CHARGE];

/** Every type of event that the log can hold. */
export const EVENT_SCHEMAS: EventSchemas = Object.fromEntries(
  [...KINDS.map(({ schemas }) => schemas), BAND_SCHEMAS, CHARGING_SCHEMAS, SEAL_SCHEMAS].flatMap(
    (schemas: EventSchemas) => Object.entries(schemas),
  ),
);

const onFile: FileListener = (...seen) => {
  registerFile(...seen);
  watchAnniversaries(...seen);
};

/** Every read model. */
export const PROJECTIONS: readonly Projection[] = [
  fileNumbersProjection(KINDS),
  filesProjection(KINDS, onFile, receiptNumberIn),
  REGISTER,
  ANNIVERSARIES,
];
