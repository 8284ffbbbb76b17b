import { fileURLToPath } from 'node:url';
import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { DocumentsModule } from '../documents/index.js';
import { NoticesModule } from '../notices/index.js';
import { serveFiles } from '../platform/http/static-files.js';
import { RegisterModule } from '../register/index.js';
import { FilesController } from './files/files.controller.js';
import { Clerk } from './forms/clerk.js';
import { FormsController } from './forms/forms.controller.js';
import { Matters } from './forms/matter.js';
import { HomeController } from './home/home.controller.js';
import { Lists } from './lists.js';
import { showProblemsAsPages } from './problem-pages.js';
import { TablesController } from './tables/tables.controller.js';

@Module({
  imports: [DocumentsModule, NoticesModule, RegisterModule],
  controllers: [HomeController, FilesController, FormsController, TablesController],
  providers: [Clerk, Lists, Matters],
})
export class DeskModule implements OnModuleInit {
  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    const server = this.host.httpAdapter.getInstance<FastifyInstance>();
    showProblemsAsPages(server);
    const files = fileURLToPath(new URL('./static/', import.meta.url));
    void server.register((scope) => serveFiles(scope, '/pages/desk/', files));
  }
}
