import { Controller } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { EventLog } from '../log/event-log.js';
import { feedEvent, type FeedEvent } from '../log/feed.js';
import { feedCursor, positionIn } from './feed-cursor.js';
import { DEFAULT_PAGE_SIZE, PageQuery } from './paging.js';
import { ValidQuery } from './request.js';
import { Route } from './route.js';

export interface FeedPage {
  items: FeedEvent[];
  /** Null at the end of the log. */
  nextCursor: string | null;
  /** Never null: keep it, and pass it as `cursor` later for what has happened since. */
  resumeCursor: string;
}

@ApiTags('Events')
@Controller('v1/events')
export class FeedController {
  constructor(private readonly log: EventLog) {}

  @Route('GET', '', { access: ['reader', 'examiner'], summary: 'Every event, in log order', returns: 'FeedPage' })
  async readFeed(@ValidQuery(PageQuery) { cursor, limit = DEFAULT_PAGE_SIZE }: PageQuery): Promise<FeedPage> {
    const events = await this.log.readAll(await positionIn(cursor, this.log.store), limit);
    const last = events.at(-1);
    const resumeCursor = last ? feedCursor(last) : (cursor ?? feedCursor());
    const hasMore = last !== undefined && last.position < (await this.log.store.headPosition());
    return { items: events.map(feedEvent), nextCursor: hasMore ? resumeCursor : null, resumeCursor };
  }
}
