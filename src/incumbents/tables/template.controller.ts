import type { Readable } from 'node:stream';
import { Controller, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Route } from '../../platform/http/route.js';
import { XLSX_TYPE } from '../../platform/tables/write-xlsx.js';
import { incumbentsTemplate } from './template.js';

@ApiTags('Incumbents')
@Controller('v1/incumbents')
export class IncumbentsTemplateController {
  @Route('GET', 'template', {
    access: ['registrar', 'examiner'],
    summary: 'A blank workbook with Japanese headers, to fill in and import',
    produces: [XLSX_TYPE],
  })
  readIncumbentsTemplate(@Res({ passthrough: true }) reply: FastifyReply): Readable {
    reply.type(XLSX_TYPE).header('content-disposition', 'attachment; filename="incumbents-template.xlsx"');
    return incumbentsTemplate();
  }
}
