export const INVARIANTS = {
  1: 'No stored act can stop the office',
  2: '注1 is a standing condition',
  3: 'The earlier station stays',
  4: 'CH19 comes first',
  5: 'Every act stays within its article',
  6: 'Nothing waits unseen',
  7: 'A file shows its present truth',
} as const;

export interface Violation {
  invariant: keyof typeof INVARIANTS;
  /** The stream, hold or station concerned. */
  subject: string;
  detail: string;
  /**
   * What puts it right without anybody acting: a saga that follows the log, the comparison of the whole band that follows
   * a new version or terrain, or a timer. Until that has had its turn, this is work in hand and no breach.
   */
  mendedBy?: 'saga' | 'reconciliation' | 'timer';
}
