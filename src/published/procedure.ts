import type { PublishedDay as Day } from './station.js';

/** On an application and on a licence alike. */
export interface PublishedProcedureEvents {
  /** The file belongs to another account of the same party. */
  'owner-changed': { on: Day };
  /** 審査請求 (電波法83条). */
  'appeal-filed': {
    appealId: string;
    against:
      | 'refusal'
      | 'grant'
      | 'revocation'
      | 'suspension'
      | 'restriction'
      | 'emission_stop'
      | 'order'
      | 'renewal_refusal'
      | 'succession_refusal'
      | 'other';
    filedOn: Day;
  };
  /** To the 電波監理審議会 (電波法85条). */
  'appeal-referred': { appealId: string; referredOn: Day };
  /** 裁決. What an `upheld` one undoes has events of its own. */
  'appeal-ruled': { appealId: string; outcome: 'upheld' | 'rejected' | 'dismissed' | 'withdrawn'; on: Day };
}
