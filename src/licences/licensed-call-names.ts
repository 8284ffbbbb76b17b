import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Files } from '../acts/index.js';
import { callNameKey, type CallNames } from '../applications/index.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { NoteSharedCallName } from './acts/change-call-name.js';
import { LICENCE } from './kind.js';

@Injectable()
export class LicensedCallNames implements CallNames {
  constructor(
    private readonly files: Files,
    private readonly bus: CommandBus,
  ) {}

  async stationsCalled(callName: string): Promise<string[]> {
    return (await this.files.matching(LICENCE, { key: callNameKey(callName) })).map(({ id }) => id);
  }

  /** Marks every station but the earliest under each name. */
  async noteShared(context: CommandContext): Promise<void> {
    for (const key of await this.files.sharedKeys(LICENCE)) {
      const [first, ...later] = await this.files.matching(LICENCE, { key });
      for (const { id, callName } of later) {
        await this.bus.execute(new NoteSharedCallName(id, { callName, withStationId: first.id }, context));
      }
    }
  }
}
