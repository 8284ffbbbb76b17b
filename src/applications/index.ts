import { loadActs } from '../acts/index.js';

export { Amended, AmendApplication } from './acts/amend.js';
export { AssignChannel, CHANNEL, SWAPPED } from './acts/assign-channel.js';
export { AttachCondition } from './acts/attach-condition.js';
export { ReviewAssignment } from './acts/rescreen.js';
export { ScreenApplication, Screened } from './acts/screen.js';
export { SubmitApplication, Submitted } from './acts/submit.js';
export { Withdrawn } from './acts/withdraw.js';
export { ApplicationsQuery, listApplications, type ApplicationPage } from './application-list.js';
export * from './application.js';
export type { ApplicationView } from './application.view.js';
export { ApplicationsModule } from './applications.controller.js';
export { callNameKey, CallNames, callNameTaken, isTaken } from './call-names.js';
export { missingNotes, ownCondition } from './conditions.js';
export { coordinationsFor, particularsIn } from './coordinations.js';
export { requireAfter, requireDeadline } from './deadlines.js';
export { checkFindings, FindingDto } from './findings.js';
export { APPLICATION } from './kind.js';
export { hasLeavers } from './overtaken.js';
export { checkOrder, choiceAt, keepsPowers, sectionsRebuilt } from './scope.js';

await loadActs(import.meta.url);
