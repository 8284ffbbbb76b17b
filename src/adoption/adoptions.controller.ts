import type { Readable } from 'node:stream';
import { Body, Controller, Headers, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Services } from '../acts/index.js';
import { Route } from '../platform/http/route.js';
import { XLSX_TYPE } from '../platform/tables/write-xlsx.js';
import { BandLedger } from '../spectrum/index.js';
import { officeFor } from './adopt.js';
import { EXAMPLE_ENTRY } from './example.js';
import { EntryDto } from './paper-licence.dto.js';
import { planOf, type AdoptionPlan } from './plan.js';
import { readEntries } from './tables/read-entries.js';
import { adoptionsTemplate } from './tables/template.js';

const access = ['examiner', 'registrar'] as const;

/** What `AdoptIncumbents` would do with this body. It stores nothing. */
export async function previewAdoptions(
  body: unknown,
  contentType: string | undefined,
  services: Services,
): Promise<AdoptionPlan> {
  const table = await readEntries(body, contentType);
  const officeAt = await officeFor(
    table.lines.map(({ entry }) => entry),
    services,
  );
  return planOf(table, officeAt(await services.get(BandLedger).read()));
}

@ApiTags('Incumbents')
@Controller('v1/incumbents/adoptions')
export class AdoptionsController {
  constructor(private readonly services: Services) {}

  @Route('POST', 'preview', {
    access,
    summary: 'Dry run: each paper licence as it would be adopted, the rows skipped and the warnings',
    changesNothing: true,
    takesFiles: true,
    body: EntryDto,
    example: EXAMPLE_ENTRY,
    returns: 'AdoptionPlan',
  })
  previewAdoptions(@Body() body: unknown, @Headers('content-type') contentType?: string): Promise<AdoptionPlan> {
    return previewAdoptions(body, contentType, this.services);
  }

  @Route('GET', 'template', {
    access,
    summary: 'A blank workbook of paper licences, to fill in and adopt',
    produces: [XLSX_TYPE],
  })
  readAdoptionsTemplate(@Res({ passthrough: true }) reply: FastifyReply): Readable {
    reply.type(XLSX_TYPE).header('content-disposition', 'attachment; filename="adoptions-template.xlsx"');
    return adoptionsTemplate();
  }
}
