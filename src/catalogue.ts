import { APPLICATION_LIST } from './applications/application-list.js';
import { APPLICATION_SCHEMAS } from './applications/events.js';
import { CASE_LIST } from './cases/case-list.js';
import { CASE_SCHEMAS } from './cases/case.js';
import { LICENCE_SCHEMAS } from './licences/events.js';
import { licenceList } from './licences/licence-list.js';
import type { EventSchemas } from './platform/log/event-schemas.js';
import type { Projection } from './platform/read-models/read-model-file.js';
import { SEAL_SCHEMAS } from './proof/seal.js';
import { QUEUE, queueLicence } from './register/queue.js';
import { REGISTER, registerLicence } from './register/register.projection.js';
import { BAND_SCHEMAS } from './spectrum/events.js';

/** Every type of event that the log can hold. */
export const EVENT_SCHEMAS: EventSchemas = {
  ...APPLICATION_SCHEMAS,
  ...BAND_SCHEMAS,
  ...LICENCE_SCHEMAS,
  ...CASE_SCHEMAS,
  ...SEAL_SCHEMAS,
};

/** Every read model. The queue comes last because it reads the others' tables. */
export const PROJECTIONS: readonly Projection[] = [
  APPLICATION_LIST,
  CASE_LIST,
  REGISTER,
  licenceList((licence, event, sql) => {
    registerLicence(licence, event, sql);
    queueLicence(licence, event, sql);
  }),
  QUEUE,
];
