import { expect, it } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { dice, expectNothingLost, SEED } from './load.js';
import { settingsWith, underLoad } from './rig.js';

const KILLS = Number(process.env.FAULT_KILLS ?? 24);
const REACH_LIMIT_MS = 120_000;

/** From screening to the licence first, so that a short run has those. "By hand" is a person's act, the rest a saga's. */
const APPENDS = [
  ...['ChannelHeld', 'ApplicationScreened', 'ChannelAssigned', 'ConditionAttached', 'DecisionRequested'],
  ...[
    'HoldConfirmed by hand',
    'ApplicationGranted by hand',
    'ProvisionalLicenceGranted',
    'HoldReleased',
    'ChargeArose',
  ],
  ...['CorrectionRequested', 'ScreeningReopened', 'CaseOpened', 'RestrictionImposed', 'HolderRenamed'],
  ...['ApplicationSubmitted', 'ChangePermitted', 'ApplicationWithdrawn', 'ChangeDropped'],
  ...[
    'CorrectionOverdue',
    'LicenceRefused',
    'RenewalWindowOpened',
    'LicenceExpired',
    'SuspensionEnded',
    'RestrictionEnded',
  ],
  ...['ApplicationSubmitted by hand', 'IncumbentsStaged by hand', 'IncumbentsRegistered by hand', 'LogSealed'],
];
const POINTS = APPENDS.flatMap((append) => [`before ${append}`, `after ${append}`]);

it(
  `loses nothing and does nothing twice in ${KILLS} kills under load`,
  async () => {
    const env = settingsWith();
    const roll = dice(SEED);
    const { load, begin, serve } = underLoad(env);
    const atRandom = (kill) => kill % 4 === 3;
    const planned = Array.from({ length: KILLS - Math.floor(KILLS / 4) }, (_, n) => POINTS[n % POINTS.length]);
    const hit = [];

    for (let kill = 0, left = [...planned]; kill < KILLS; kill++) {
      // It dies at whichever of the points left comes first. A few spare appends let it get over the last kill.
      const life = await begin(atRandom(kill) ? {} : { KILL_POINTS: left.join(), SPARE: String(roll(3) * roll(40)) });
      const waiting = new AbortController();
      await Promise.race([life.exited, sleep(atRandom(kill) ? roll(2000) : REACH_LIMIT_MS, 0, waiting)]);
      waiting.abort();
      await life.kill('SIGKILL');
      const point = /^Killed (.*)\.$/m.exec(life.output())?.[1];
      expect(life.output().replace(/^(Starting|Listening on|Killed).*\n/gm, '')).toBe('');
      expect([life.child.signalCode, load.faults]).toEqual(['SIGKILL', []]);
      if (atRandom(kill)) continue;
      if (!point) throw new Error(`Never reached: ${[...new Set(left)].join(', ')}`);
      hit.push(point);
      left = left.toSpliced(left.indexOf(point), 1);
    }
    expect(hit.toSorted()).toEqual(planned.toSorted());

    const last = await serve();
    await load.stop();
    await last.kill('SIGKILL');
    const where = `${hit.length} at ${new Set(hit).size} of the ${POINTS.length} points, ${KILLS - hit.length} at random`;
    await expectNothingLost(`${KILLS} kills: ${where}`, load, env);
  },
  300_000 + KILLS * 15_000,
);
