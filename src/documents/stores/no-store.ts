import { conflict, type Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { DocumentStore } from './document-store.js';

/** Beside a shared event store, a folder of this instance's own would hide documents from the others. */
export class NoStore extends DocumentStore {
  readonly place = 'no place';

  constructor(private readonly setting: string) {
    super();
  }

  get refusal(): Problem {
    return conflict(
      t(
        `書類の保存先が設定されていません。システム管理者に ${this.setting} の設定を依頼してください。`,
        `No place for documents is named. Beside a shared event store, ${this.setting} must name one that every instance reaches.`,
      ),
    );
  }

  put(): Promise<never> {
    return Promise.reject(this.refusal);
  }

  read(): Promise<never> {
    return Promise.reject(this.refusal);
  }

  remove(): Promise<never> {
    return Promise.reject(this.refusal);
  }
}
