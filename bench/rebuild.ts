import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { recordOneLicence, writeLog } from './invented-log.ts';
import { elapsedMs, rounded, type Row } from './measure.ts';
import { BIN, inScratch } from './served.ts';
import { benchTerrain, sitesOnLand } from './stations.ts';

const EVENTS = Number(process.env.BENCH_EVENTS ?? 1_000_000);
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

function bareScanMs(dataDir: string): number {
  const db = new Database(join(dataDir, 'events.db'), { readonly: true });
  const rows = db.prepare<[], [string, string]>('SELECT data, metadata FROM events ORDER BY position').raw();
  const ms = elapsedMs(() => {
    for (const row of rows.iterate()) for (const text of row) JSON.parse(text);
  });
  db.close();
  return ms;
}

function rebuild(dataDir: string): { ms: number; peakMb: number } {
  const start = performance.now();
  const env = { NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS, DATA_DIR: dataDir };
  const output = execFileSync(process.execPath, ['--import', REPORT_MEMORY, BIN, 'rebuild'], { env, encoding: 'utf8' });
  return { ms: performance.now() - start, peakMb: Number(output.trim().split('\n').at(-1)) / 1024 };
}

export async function run(): Promise<Row[]> {
  const history = await recordOneLicence();
  const sites = sitesOnLand(Math.ceil(EVENTS / history.length), (await benchTerrain()).terrain, 3);
  const tenth = await inScratch(async (dataDir) => {
    await writeLog(dataDir, history, sites.slice(0, sites.length / 10));
    return rebuild(dataDir);
  });
  return inScratch(async (dataDir) => {
    await writeLog(dataDir, history, sites);
    const bareMs = bareScanMs(dataDir);
    const { ms, peakMb } = rebuild(dataDir);
    return [
      {
        work: `Rebuilding every read model from ${rounded(EVENTS)} events (${rounded(sites.length)} licences)`,
        baseline: `${rounded(bareMs / 1000)} s to scan and parse the log`,
        measured: `${rounded(ms / 1000)} s, ${(ms / bareMs).toFixed(1)} times as long`,
        goal: 'At most 5 times',
        met: ms <= 5 * bareMs,
      },
      {
        work: 'Peak memory of that rebuild',
        baseline: `${rounded(tenth.peakMb)} MB for a tenth of the log`,
        measured: `${rounded(peakMb)} MB`,
        goal: 'Flat: at most 1.5 times',
        met: peakMb <= 1.5 * tenth.peakMb,
      },
    ];
  });
}
