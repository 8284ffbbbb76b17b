export type DocumentKind = 'cs_coordination' | 'consent' | 'measurement' | 'survey' | 'proof' | 'other';

/** 添付書類. The log holds its hash, and the bytes live beside the log. */
export interface AttachedDocument {
  id: string;
  name: string;
  kind: DocumentKind;
  mediaType: string;
  bytes: number;
  sha256: string;
  by: string;
  at: string;
  /** Its bytes are gone, so no finding can cite it. */
  erasure: { reason: string; by: string; at: string } | null;
}
