import type { CommandContext } from '../platform/log/command-context.js';
import { idFor } from '../platform/log/derived-id.js';

/** What a command added to a list in a file. Its id is known under an idempotency key; else it is the latest like it. */
export function createdBy<Item extends { id: string }>(
  context: CommandContext,
  items: readonly Item[],
  isAsSent: (item: Item) => boolean,
): Item | undefined {
  const id = idFor(context);
  return items.find((item) => item.id === id) ?? items.findLast(isAsSent);
}
