import { SYSTEM, type Caller } from '../platform/auth/caller.js';
import { loadLocalKey, signLocalToken } from '../platform/auth/local-key.js';
import { SetupError } from '../platform/environment.js';
import { Settings } from '../platform/settings.js';

export async function printToken(caller: Caller, hours: number): Promise<void> {
  if (!caller.subject.trim() || caller.subject === SYSTEM.subject) throw new SetupError('--subject must name someone.');
  const key = loadLocalKey(new Settings(process.env).localKeyFile);
  console.log(await signLocalToken(key, caller, Math.ceil(hours * 3600)));
}
