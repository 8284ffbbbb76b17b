// The baseline for reads: NestJS on Fastify with the service's request log, answering a constant with no token or store.
import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { EXAMPLE_INCUMBENT } from '#app/forms/example-incumbent';
import { logRequests, requestIdOf } from '#app/platform/http/conventions';
import { createLogger } from '#app/platform/logger';

class Stations {
  read(): unknown {
    return EXAMPLE_INCUMBENT;
  }
}
class Root {}

// Node's type stripping has no decorator syntax.
Get(':id')(Stations.prototype, 'read', Object.getOwnPropertyDescriptor(Stations.prototype, 'read')!);
Controller('v1/stations')(Stations);
Module({ controllers: [Stations] })(Root);

const adapter = new FastifyAdapter({ genReqId: requestIdOf });
const app = await NestFactory.create(Root, adapter, { logger: false });
logRequests(adapter.getInstance(), createLogger('info'), () => undefined);
await app.listen(0, '127.0.0.1');
console.log(`Listening on ${await app.getUrl()}`);
