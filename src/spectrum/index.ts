export { BandLedger } from './band-ledger.js';
export { Band, type Adopted, type Hold, type Incumbent } from './band.js';
export { BAND_LEDGER, BAND_SCHEMAS, isBandEvent, type Adoption, type BandEvent } from './events.js';
export { Policy } from './policy.js';
export { isSameCandidate, stationToHold, unmetCriteria, type ChannelPreference, type Proposal } from './proposal.js';
export { SpectrumModule } from './spectrum.module.js';
export { screenInBand } from './standing.js';
export { Surveyor, type Screening } from './surveyor.js';
