/** The layout of tables and streams. It rises only when an older version would misread or damage a store. */
export const STORE_FORMAT = 1;

/** The store was reached, but this version must not use it. Trying again will not help. */
export class StoreRefusedError extends Error {}

export function refuseNewerFormat(format: number, store: string): void {
  if (format <= STORE_FORMAT) return;
  throw new StoreRefusedError(
    `${store} was written by a newer version of xband-licensing (store format ${format}; this version reads up to ` +
      `${STORE_FORMAT}). It was left untouched. Upgrade xband-licensing to open it.`,
  );
}
