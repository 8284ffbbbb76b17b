import { scan } from '../../src/platform/store/subscription.js';

/** Every event after a position. One read would not do, since a page ends at about 4 MiB whatever its limit. */
export const wholeLog = async (log, after = 0) => log.upcastAll((await Array.fromAsync(scan(log.store, after))).flat());
