import { isSubject, type Caller } from '../platform/auth/caller.js';
import { loadLocalKey, signLocalToken } from '../platform/auth/local-key.js';
import { SetupError } from '../platform/environment.js';
import { Settings } from '../platform/settings.js';

export async function printToken(caller: Caller, hours: number): Promise<void> {
  if (!isSubject(caller.subject))
    throw new SetupError(
      '--subject must name someone, in at most 255 characters, and not begin with urn:xband-licensing:.',
    );
  if (process.env.OIDC_ISSUER) {
    console.error(
      'Warning: OIDC_ISSUER is set, and a service that uses OIDC refuses this token. Ask the provider for one.',
    );
  }
  const key = loadLocalKey(new Settings(process.env).localKeyFile);
  console.log(await signLocalToken(key, caller, Math.ceil(hours * 3600)));
}
