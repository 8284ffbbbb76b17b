export { auditHolders, auditInvariants, type Audit, type Terrains } from './audit.js';
export { INVARIANTS, type Violation } from './violation.js';
