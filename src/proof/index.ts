export { storeInFile, writeBackupFile } from './backup-file.js';
export { parseDigest } from './digest.js';
export { type Finding } from './findings.js';
export { ProofModule } from './proof.module.js';
export { rescreen } from './rescreen.js';
export { SEAL_SCHEMAS } from './seal.js';
export { Sealer } from './sealer.js';
export { type Verdict, verifyLog } from './verify.js';
