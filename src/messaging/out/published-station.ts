import { codesOf, publishedAssignment, publishedRestriction } from '../../published/shapes.js';
import type { PublishedSite, PublishedStation } from '../../published/station.js';
import { holdsFrequencies, publicEntry, type RegisterEntry } from '../../register/index.js';
import type { Site } from '../../rules/station.js';

// Every field is named, so that one added inside the service stays inside until someone decides otherwise.

/** Null for a station that no longer holds frequencies. */
export function publishedStation(entry: RegisterEntry): PublishedStation | null {
  if (!holdsFrequencies(entry)) return null;
  const { mask, permittedChange } = entry;
  const { gainDbi, gainBeyond15DegDbi, transmitLossDb, receiveLossDb } = entry.antenna;
  return {
    stationId: entry.id,
    origin: entry.origin,
    class: entry.class,
    status: entry.awaitingRenewal ? 'suspended' : (entry.status as PublishedStation['status']),
    licensee: publicEntry(entry).licensee,
    site: publishedSite(entry.site),
    centreFrequencyMhz: entry.centreFrequencyMhz,
    emissions: entry.emissions.map(({ type, frequencyMhz, peakPowerW, spectrum }) => ({
      type,
      frequencyMhz,
      peakPowerW,
      spectrum: spectrum?.map(({ offsetMhz, attenuationDb }) => ({ offsetMhz, attenuationDb })),
    })),
    antenna: { gainDbi, gainBeyond15DegDbi, transmitLossDb, receiveLossDb },
    mask: mask && { adjacentDb: mask.adjacentDb, alternateDb: mask.alternateDb },
    observationRadiusKm: entry.observationRadiusKm,
    interferenceLimitDbm: entry.interferenceLimitDbm,
    receiveBandwidthMhz: entry.receiveBandwidthMhz,
    assignment: entry.assignment && publishedAssignment(entry.assignment),
    conditionCodes: codesOf(entry.conditions),
    licenceNumber: entry.licenceNumber,
    expiresOn: entry.expiresOn,
    awaitingRenewal: entry.awaitingRenewal,
    openCaseNotes: entry.openCases && [...new Set(entry.openCases.map(({ note }) => note))],
    emissionStopped: entry.emissionStopped ?? false,
    restrictions: entry.restrictions?.map(publishedRestriction) ?? [],
    permittedChange: permittedChange && {
      site: publishedSite(permittedChange.site),
      assignment: publishedAssignment(permittedChange.assignment),
    },
  };
}

/** A site's name is left out: it can be that of somebody's house. */
function publishedSite(site: Site): PublishedSite {
  const { prefecture, municipality, latitude, longitude, groundElevationM, antennaHeightM } = site;
  return { prefecture, municipality, latitude, longitude, groundElevationM, antennaHeightM };
}
