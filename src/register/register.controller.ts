import type { Readable } from 'node:stream';
import { crc32 } from 'node:zlib';
import { Controller, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Files } from '../acts/index.js';
import { setEtag } from '../platform/http/conventions.js';
import type { Page } from '../platform/http/paging.js';
import { ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { invalid, notFound } from '../platform/problem.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { t } from '../platform/words.js';
import { ExportQuery, PublicStationsQuery, StationQuery, StationsQuery } from './dtos.js';
import { publicEntry, type PublicEntry, type RegisterEntry } from './entry.js';
import { exportStations, type ExportedStation } from './files/export.js';
import { QueueQuery, readQueue, type TaskPage } from './queue.js';
import { Register, type StationPage } from './register.js';

export type PublicStationPage = Page<PublicEntry>;

/** Applicants read it too: 電波法25条2項 gives them the detail for interference studies. */
const access = ['reader', 'examiner', 'registrar', 'applicant'] as const;

@ApiTags('Register')
@Controller('v1')
export class RegisterController {
  constructor(
    private readonly register: Register,
    private readonly readModels: ReadModels,
    private readonly files: Files,
  ) {}

  @Route('GET', 'stations', {
    access,
    summary: 'Search the register: incumbents and granted stations',
    returns: 'StationPage',
  })
  searchStations(@ValidQuery(StationsQuery) query: StationsQuery): Promise<StationPage> {
    return this.register.search(query);
  }

  @Route('GET', 'stations/:id', { access, summary: 'Read one station', returns: 'RegisterEntry', setsEtag: true })
  async readStation(
    @Param('id') id: string,
    @ValidQuery(StationQuery) { asOf }: StationQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const found = await this.register.find(id, asOf);
    if (!found) throw notFound('station', id);
    // A case changes the entry and not its revision, and an adopted station counts its revisions anew.
    const isAmbiguous = /"(openCases|measures|adoptedAt)":/.test(found.entry);
    setEtag(reply, `"${found.revision}${isAmbiguous ? `-${crc32(found.entry).toString(36)}` : ''}"`);
    reply.type('application/json; charset=utf-8');
    return found.entry;
  }

  @Route('GET', 'exports/stations', {
    access,
    summary: 'Export the register as CSV, xlsx or GeoJSON',
    description:
      'Takes the filters of the search, and gives every match. With `origin=incumbent` the file imports again.',
    produces: ['text/csv', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'application/geo+json'],
  })
  exportStations(
    @ValidQuery(ExportQuery) query: ExportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Readable {
    const paging = (['limit', 'cursor'] as const).filter((name) => name in query);
    if (paging.length > 0)
      throw invalid(
        paging.map((name) => ({
          pointer: `/${name}`,
          detail: t('書き出しにページの指定はできません。', 'an export has no pages'),
        })),
      );
    const { contentType, body } = exportStations(query.format, rowsOf(this.register.all(query)));
    reply.type(contentType).header('content-disposition', `attachment; filename="stations.${query.format}"`);
    return body;
  }

  @Route('GET', 'public/stations', {
    access: 'public',
    summary: 'The published register (電波法25条)',
    returns: 'PublicStationPage',
  })
  async searchPublicStations(@ValidQuery(PublicStationsQuery) query: PublicStationsQuery): Promise<PublicStationPage> {
    const { items, nextCursor } = await this.register.search(query);
    return { items: items.map(publicEntry), nextCursor };
  }

  @Route('GET', 'queue', {
    access: ['examiner'],
    summary: 'All that waits for an examiner, oldest first',
    returns: 'TaskPage',
  })
  readQueue(@ValidQuery(QueueQuery) query: QueueQuery): Promise<TaskPage> {
    return readQueue(this.readModels, query, this.files.today);
  }
}

async function* rowsOf(entries: AsyncIterable<RegisterEntry>): AsyncGenerator<ExportedStation> {
  for await (const entry of entries) yield { ...entry, swapped: entry.assignment?.swapped };
}
