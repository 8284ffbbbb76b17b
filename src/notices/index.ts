export { ONLY_THE_RULING } from './authority.js';
export { FileNumbers, fileNumbersProjection, receiptNumberIn } from './file-numbers.js';
export { STATION_CLASS, termText } from './letters/phrases.js';
export type { Addressee, Item, Notice, NoticeList, NoticeSummary, Phrase } from './notice.js';
export { NoticesModule } from './notices.controller.js';
export { Notices } from './notices.js';
