/** Under `application.`, `licence.` and `case.` alike. A document's name is free text, and stays inside. */
export interface PublishedDocumentEvents {
  /** 添付書類. Whoever may read the file downloads it over REST. */
  'document-attached': {
    documentId: string;
    kind: 'cs_coordination' | 'consent' | 'measurement' | 'survey' | 'proof' | 'other';
    bytes: number;
    sha256: string;
  };
  /** Its bytes are gone. Delete any copy of them. */
  'document-erased': { documentId: string };
}
