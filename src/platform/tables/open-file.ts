import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { decode } from './decode.js';

/** An upload as `readTable` takes it: a workbook's bytes, or any other file's text. They are told apart by content. */
export async function openFile(bytes: Buffer, charset?: string): Promise<Buffer | string> {
  if (bytes.length > LIMITS.importBodyBytes) {
    const most = LIMITS.importBodyBytes / 2 ** 20;
    throw new Problem(413, t(`ファイルの大きさは ${most} MiB までです。`, `A file may be at most ${most} MiB.`));
  }
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0') {
    throw new Problem(
      415,
      t(
        '旧形式（.xls）のブックか、パスワード付きのブックです。パスワードのない .xlsx か CSV で保存し直してください。',
        'The file is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.',
      ),
    );
  }
  return signature === '504b0304' ? bytes : decode(bytes, charset);
}
