import { Module } from '@nestjs/common';
import { str } from 'envalid';
import { readEnvironment } from '../platform/environment.js';
import { Settings } from '../platform/settings.js';
import { Beginning } from './beginning.js';
import { ChargesController } from './charges.controller.js';
import { Charges } from './charges.js';
import { ChargesSaga } from './charges.saga.js';
import { KNOWN_TARIFFS } from './schedule/known-tariffs.js';
import { loadTariffs } from './schedule/read-schedule.js';
import { Schedule } from './schedule/schedule.js';

async function scheduleOf({ env }: Settings): Promise<Schedule> {
  const { CHARGE_SCHEDULE_FILE: path } = readEnvironment(env, { CHARGE_SCHEDULE_FILE: str({ default: undefined }) });
  return new Schedule([...KNOWN_TARIFFS, ...(path ? await loadTariffs(path) : [])]);
}

@Module({
  controllers: [ChargesController],
  providers: [Beginning, Charges, ChargesSaga, { provide: Schedule, inject: [Settings], useFactory: scheduleOf }],
  exports: [Charges],
})
export class ChargesModule {}
