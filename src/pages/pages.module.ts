import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { NoticesModule } from '../notices/index.js';
import { serveFiles } from '../platform/http/static-files.js';
import { RegisterModule } from '../register/index.js';
import { MapController } from './map/map.controller.js';
import { STATIC_FILES } from './page.js';
import { NoticePagesController } from './reports/notice-pages.controller.js';
import { ReportsController } from './reports/reports.controller.js';
import { Scenes } from './reports/scene.js';
import { SignInController } from './sign-in.controller.js';

@Module({
  imports: [NoticesModule, RegisterModule],
  controllers: [ReportsController, NoticePagesController, SignInController, MapController],
  providers: [Scenes],
})
export class PagesModule implements OnModuleInit {
  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    // Registered lazily, so that the routes inherit Nest's error handler.
    void this.host.httpAdapter.getInstance<FastifyInstance>().register(async (server) => {
      const leaflet = dirname(createRequire(import.meta.url).resolve('leaflet/dist/leaflet.js'));
      await serveFiles(server, '/pages/leaflet/', leaflet, ['leaflet.js', 'leaflet.css']);
      await serveFiles(server, '/pages/', fileURLToPath(STATIC_FILES));
    });
  }
}
