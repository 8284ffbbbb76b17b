import { deltaBullington } from '#app/radio/diffraction';
import { benchPaths, pathsPerSecond, pycrafOn } from './beside-pycraf.ts';
import { median, rounded, type Row } from './measure.ts';

interface Baseline {
  version: string;
  lossesDb: number[];
  publicPerSecond: number;
  corePerSecond: number;
}

export async function run(): Promise<Row[]> {
  const { paths, name } = await benchPaths();
  const perSecond = pathsPerSecond(paths, (path) => deltaBullington(path).lossDb);
  const row = {
    work: `Diffraction loss on ${name}`,
    measured: `${rounded(perSecond)} paths/s`,
    goal: "10 times pycraf's documented call",
  };

  const pycraf = pycrafOn<Baseline>('pycraf_diffraction.py', paths);
  if (typeof pycraf === 'string') return [{ ...row, baseline: pycraf, met: false }];
  const apartDb = paths.map((path, i) => Math.abs(deltaBullington(path).lossDb - pycraf.lossesDb[i]));
  return [
    {
      ...row,
      baseline: `pycraf ${pycraf.version}: ${rounded(pycraf.publicPerSecond)} paths/s (${rounded(pycraf.corePerSecond)} by its private compiled core)`,
      measured: `${row.measured}: ${rounded(perSecond / pycraf.publicPerSecond)} times (${rounded(perSecond / pycraf.corePerSecond)} times the core); losses ${median(apartDb).toFixed(3)} dB apart at the median`,
      met: perSecond >= 10 * pycraf.publicPerSecond,
    },
  ];
}
