/** What kafkajs decodes of a record, as far as transactions go. Offsets and ids are 64-bit, in decimal. */
export interface FetchedRecord {
  offset: string;
  /** A marker, which the broker writes to end a transaction. A sender cannot forge this, as it can a marker's key. */
  isControlRecord?: boolean;
  batchContext?: { producerId?: string; inTransaction?: boolean };
}

export interface AbortedTransaction {
  producerId: string;
  firstOffset: string;
}

/**
 * The records of one fetch that a reader may see. With each fetch the broker lists every aborted transaction that
 * reaches into it, so nothing is carried from one to the next. It lists them as they ended, not as they began, and any
 * number of them may have begun before the first record.
 */
export function committedAmong<Fetched extends FetchedRecord>(
  records: Fetched[],
  aborted: AbortedTransaction[],
): Fetched[] {
  const toBegin = aborted.toSorted((a, b) => Number(BigInt(b.firstOffset) - BigInt(a.firstOffset)));
  const aborting = new Set<string | undefined>();
  return records.filter(({ offset, isControlRecord, batchContext: { producerId, inTransaction } = {} }) => {
    while (toBegin.length > 0 && BigInt(toBegin.at(-1)!.firstOffset) <= BigInt(offset)) {
      aborting.add(toBegin.pop()!.producerId);
    }
    // A producer has one transaction at a time, so its next marker ends the aborted one.
    if (isControlRecord) aborting.delete(producerId);
    return !isControlRecord && !(inTransaction && aborting.has(producerId));
  });
}
