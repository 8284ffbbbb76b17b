export { DOCUMENT_KINDS, HOLDERS, type DocumentList } from './document.js';
export { DocumentsModule } from './documents.module.js';

/**
 * A page lists `state.documents`, and links each to `/v1/<kind>s/<id>/documents/<documentId>`, which takes the session
 * cookie. To attach one without a script, import `DocumentsModule`, and post a `multipart/form-data` form with the form
 * token first, then a select `kind` and a file input `file`, to a route with `{ isForm: true, streamsBody: true }`.
 * The token is checked before its handler runs, which calls
 * `documents.attach(kind, id, uploadInForm(request, key), contextOf(request))`. Fields ahead of the file are in
 * `request.body`; the optional `key`, from a hidden one, makes a second click harmless.
 */
export { Documents } from './documents.js';
export { uploadInForm } from './form.js';

// For the commands that work on a store.
export { carry, conditionOf, documentsIn, isErasedByNow, type Condition, type Logged } from './custody.js';
export { BackupStore } from './stores/backup-store.js';
export type { DocumentStore } from './stores/document-store.js';
export { NoStore } from './stores/no-store.js';
export { openDocumentStore } from './stores/open-document-store.js';
