export interface Note {
  code: '注1' | '注2';
  text: string;
}

/** The two conditions (附款) of every grant, character for character as in the ordinance's table. */
export const NOTES: readonly Note[] = [
  {
    code: '注1',
    text: 'この周波数の使用は、9.7GHz 帯を使用する高性能型気象レーダーの運用に妨害を与えない場合に限る。',
  },
  { code: '注2', text: 'この周波数の使用は、CS 放送受信設備に妨害を与えない場合に限る。' },
];

/** For readers only: the Japanese text alone has legal force. */
export const NOTES_IN_ENGLISH: Readonly<Record<Note['code'], string>> = {
  注1: 'This frequency may be used only if it does not interfere with the operation of high-performance weather radars in the 9.7 GHz band.',
  注2: 'This frequency may be used only if it does not interfere with equipment that receives CS satellite broadcasts.',
};
