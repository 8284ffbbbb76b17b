/** The notices feature provides it. */
export abstract class ReceiptNumbers {
  /** Null only while the read models cannot be written. */
  abstract of(applicationId: string): Promise<string | null>;
}
