import { nameOf } from './channel-plan.js';
import type { Trial } from './channel-search.js';
import { sentences } from './criteria/checks.js';
import { echoesOf, sensitivity } from './criteria/observation.js';
import { leastChange, maskLadder, type Obstructed, powerLadder, sideLobeLadder } from './least-change.js';
import { shown } from './limits.js';
import { excessesOf, partiesOf } from './parties.js';
import type { Particulars } from './particulars.js';
import type { RuleBook } from './rule-book.js';
import type {
  Bilingual,
  Candidate,
  CoordinationRemedy,
  MaskRemedy,
  PowerRemedy,
  Remedies,
  Remedy,
  SideLobeRemedy,
} from './screening-result.js';

interface Option extends Obstructed {
  candidate: Candidate;
}

const LISTED_SETS = 3;

const NEEDS_MEASUREMENT = {
  ja: 'この値は測定結果により示す必要がある。',
  en: 'The figure must be shown by measurement.',
};
const COORDINATIONS_LAPSE = {
  ja: 'この変更により既存の調整は失効するため、調整によらない値を示している。',
  en: 'The change makes existing coordinations lapse, so the figure relies on none.',
};

/** What would give a channel to an applicant all of whose `trials` are blocked. */
export function remediesFor(particulars: Particulars, trials: readonly Trial[], ruleBook: RuleBook): Remedies {
  // A remedy worsens no link, so only neighbours that are over a limit now, coordinated or not, can stand in its way.
  const options = trials.map(({ candidate, radio, overLimit }) => ({
    candidate,
    station: radio.station,
    neighbours: overLimit,
  }));
  const unchanged = sensitivityOf(particulars, ruleBook);
  const lapse = trials.some(({ waived }) => waived) ? [COORDINATIONS_LAPSE] : [];
  return {
    coordination: fewestCoordinations(trials, unchanged),
    power: lowerPower(particulars, options, lapse, ruleBook),
    mask: tighterMask(particulars, options, unchanged, ruleBook),
    sideLobe: lowerSideLobes(options, unchanged, lapse, ruleBook),
  };
}

function sensitivityOf(particulars: Particulars, ruleBook: RuleBook): Remedy['sensitivity'] {
  const snrDb = Math.min(...echoesOf(particulars, ruleBook).map((echo) => echo.snrDb));
  return { outcome: sensitivity(particulars, ruleBook).outcome, snrDb };
}

function fewestCoordinations(trials: readonly Trial[], sensitivity: Remedy['sensitivity']): CoordinationRemedy[] {
  const fewest = Math.min(...trials.map(({ blockers }) => blockers.length));
  const bySet = Map.groupBy(
    trials.filter(({ blockers }) => blockers.length === fewest),
    ({ blockers }) => JSON.stringify(blockers.map(({ link }) => link.stationId).sort()),
  );
  return [...bySet.values()].slice(0, LISTED_SETS).map((opened) => {
    const { candidate, blockers } = opened[0];
    const [name, who] = [nameOf(candidate), excessesOf(blockers)];
    const message = {
      ja: `${who.ja}の免許人と調整すれば、${name.ja} を使用できる。`,
      en: `Coordination with ${who.en} would make ${name.en} usable.`,
    };
    const channels = [...new Set(opened.map((trial) => trial.candidate.channel))];
    return { candidate, channels, ...partiesOf(blockers), message, sensitivity };
  });
}

/** The particulars with no emission over `maxPowerW`. The polarisations keep their proportion. */
export function withPowerCap(particulars: Particulars, maxPowerW: number): Particulars {
  const emissions = particulars.transmitter.emissions.map((emission) => {
    const { peakPowerW, maxPowerPerPolarisationW: strongerW } = emission;
    if (peakPowerW <= maxPowerW) return emission;
    const share = strongerW === undefined ? {} : { maxPowerPerPolarisationW: (strongerW / peakPowerW) * maxPowerW };
    return { ...emission, peakPowerW: maxPowerW, ...share };
  });
  return { ...particulars, transmitter: { ...particulars.transmitter, emissions } };
}

function lowerPower(
  particulars: Particulars,
  options: readonly Option[],
  caveats: readonly Bilingual[],
  ruleBook: RuleBook,
): PowerRemedy | null {
  const found = leastChange(powerLadder(options[0].station), options, ruleBook);
  if (!found) return null;
  const { value: maxPowerW, option } = found;
  const name = nameOf(option.candidate);
  const sensitivity = sensitivityOf(withPowerCap(particulars, maxPowerW), ruleBook);
  const met = sensitivity.outcome === 'met';
  const snr = shown(sensitivity.snrDb);
  const { rainMmPerH, leastSnrDb } = ruleBook.observation;
  const advice = {
    ja: `空中線電力を ${maxPowerW} W 以下とすれば、${name.ja} を使用できる。この場合、${rainMmPerH} mm/h の降水に対する信号対雑音比は ${snr} dB（基準 ${leastSnrDb} dB 以上）となり、観測感度${met ? 'の基準に適合する' : 'について審査官の判断を要する'}。`,
    en: `A power of at most ${maxPowerW} W would make ${name.en} usable. The signal-to-noise ratio for ${rainMmPerH} mm/h would be ${snr} dB (requirement: at least ${leastSnrDb} dB), and the sensitivity criterion would ${met ? 'be met' : 'need review'}.`,
  };
  return { candidate: option.candidate, maxPowerW, message: sentences(advice, ...caveats), sensitivity };
}

function tighterMask(
  { transmitter }: Particulars,
  options: readonly Option[],
  sensitivity: Remedy['sensitivity'],
  ruleBook: RuleBook,
): MaskRemedy | null {
  const both = leastChange(maskLadder(transmitter.mask, ['adjacentDb', 'alternateDb']), options, ruleBook);
  if (!both) return null;
  // Often only one of the two figures had to rise: take each back as far as the candidate allows.
  let mask = both.value;
  for (const key of ['adjacentDb', 'alternateDb'] as const) {
    const ladder = maskLadder({ ...mask, [key]: transmitter.mask[key] }, [key]);
    mask = leastChange(ladder, [both.option], ruleBook)?.value ?? mask;
  }
  const name = nameOf(both.option.candidate);
  const { adjacentFromMhz, alternateFromMhz } = ruleBook.interference;
  const advice = {
    ja: `減衰量を ±${adjacentFromMhz} MHz 以上で ${mask.adjacentDb} dB 以上、±${alternateFromMhz} MHz 以上で ${mask.alternateDb} dB 以上とすれば、${name.ja} を使用できる。観測感度は変わらない。`,
    en: `A mask of ${mask.adjacentDb} dB from ±${adjacentFromMhz} MHz and ${mask.alternateDb} dB from ±${alternateFromMhz} MHz would make ${name.en} usable, at no cost in sensitivity.`,
  };
  return { candidate: both.option.candidate, mask, message: sentences(advice, NEEDS_MEASUREMENT), sensitivity };
}

function lowerSideLobes(
  options: readonly Option[],
  sensitivity: Remedy['sensitivity'],
  caveats: readonly Bilingual[],
  ruleBook: RuleBook,
): SideLobeRemedy | null {
  const found = leastChange(sideLobeLadder(options[0].station), options, ruleBook);
  if (!found) return null;
  const { value: gainBeyond15DegDbi, option } = found;
  const name = nameOf(option.candidate);
  const gain = shown(gainBeyond15DegDbi);
  const down = shown(option.station.antenna.gainDbi - gainBeyond15DegDbi);
  const advice = {
    ja: `主指向方向から 15 度以上離れた方向の利得を ${gain} dBi（主ビーム比 −${down} dB）以下とすれば、${name.ja} を使用できる。観測感度は変わらない。`,
    en: `A gain of at most ${gain} dBi beyond 15° (${down} dB under the main beam) would make ${name.en} usable, at no cost in sensitivity.`,
  };
  const message = sentences(advice, NEEDS_MEASUREMENT, ...caveats);
  return { candidate: option.candidate, gainBeyond15DegDbi, message, sensitivity };
}
