import { afterAll, afterEach, beforeAll, expect, it } from '@jest/globals';
import { readFile } from 'node:fs/promises';
import { ApplicationDto } from '../../src/forms/application.dto.js';
import { launchBrowser } from '../support/browser.js';
import { application } from '../support/client.js';
import { expectAccessible, fillIn, sitAtDesk } from '../support/desk.js';
import { openOffice, TestClock } from '../support/service.js';

const MINUTES = 60_000;

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const both = (office, options?) =>
  Promise.all([
    sitAtDesk(browser, office, ['applicant'], '架空の申請者', options),
    sitAtDesk(browser, office, ['examiner'], '架空の審査担当者', options),
  ]);

async function acceptAll(examiner) {
  for (const yes of await examiner.page.getByLabel('はい').all()) await yes.check();
  for (const finding of await examiner.page.getByRole('textbox', { name: '所見' }).all())
    await finding.fill('資料で確認した。');
}

const upload = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

// `smallRadar`, moved to CH18. The example on CH19 reaches it at −117.7 dBm, so about 118 W would clear it.
const RADAR_TABLE = `識別子,種別,免許人,局名,緯度,経度,標高,地上高,中心周波数,P0N周波数,P0N電力(W),空中線利得,15度以遠利得,送信損失,受信損失
r-1,高性能型,架空河川観測機構,架空山,25.29,125.3,900,30,9790,9790,200,30,2,2,2
`;

it(
  'takes one station from a blank form through correction, grant, inspection and a 注1 case to renewal',
  async () => {
    const clock = new TestClock('2027-04-01T01:00:00Z');
    const office = await openOffice({}, { clock });
    const [applicant, examiner] = await both(office);

    await applicant.follow('免許の申請');
    await applicant.press('確認画面へ進む');
    await expectAccessible(applicant.page);
    await applicant.page.getByRole('link', { name: '氏名又は名称：入力してください。' }).click();
    await applicant.page.keyboard.type('架空');
    expect(await applicant.page.getByLabel('氏名又は名称').inputValue()).toBe('架空');
    await fillIn(applicant, ApplicationDto, application({ 'operation.faultAlert': false }));
    await applicant.press('申請せずに試算する');
    expect(await applicant.text()).toContain('「障害の速報」の入力を直す');
    await expectAccessible(applicant.page);
    await applicant.press('確認画面へ進む');
    await expectAccessible(applicant.page);
    await applicant.press('を確定する');
    expect(await applicant.text()).toMatch(/受付番号 2027-0001[^]*補正待ち/);
    await expectAccessible(applicant.page);

    await applicant.home();
    await expectAccessible(applicant.page);
    await applicant.openTask('申請を補正する');
    await applicant.follow('「障害の速報」の入力を直す');
    await applicant.tick('障害を無線従事者に速報する手段がある', 'はい');
    await applicant.confirm();
    expect(await applicant.text()).toContain('CH19 を割り当てることができる');

    await examiner.home();
    await expectAccessible(examiner.page);
    await examiner.follow('宮古（架空）');
    await examiner.follow('予備免許・許可');
    await expectAccessible(examiner.page);
    await acceptAll(examiner);
    await examiner.confirm();
    expect(examiner.clicks).toBe(4);
    expect(await examiner.text()).toContain('予備免許は、免許ではありません');

    await applicant.home();
    await applicant.openTask('落成');
    await applicant.follow('落成の届出');
    await applicant.type('理由', '工事が落成したため');
    await applicant.confirm();
    await examiner.home();
    await examiner.openTask('検査');
    await examiner.follow('検査結果の記録');
    await examiner.tick('検査に合格', 'はい');
    const measured = examiner.group('測定値 1');
    await measured.getByLabel('Q0N').check();
    await examiner.type('周波数', '９７９３．７５', measured);
    await examiner.type('理由', '許容値の範囲内である。');
    await examiner.confirm();
    expect(await examiner.text()).toContain('運用できます');
    await expectAccessible(examiner.page);

    const registrar = await sitAtDesk(browser, office, ['registrar'], '架空の登録担当者');
    await expectAccessible(registrar.page);
    await registrar.page.getByLabel('表のファイル').setInputFiles(upload('レーダー.csv', RADAR_TABLE));
    await registrar.press('内容を確認する');
    expect(await registrar.text()).toContain('開かれる注1 の事案：1件');
    await expectAccessible(registrar.page);
    await registrar.press('を確定する');
    await expectAccessible(registrar.page);

    await examiner.home();
    await examiner.openTask('注1');
    await expectAccessible(examiner.page);
    await examiner.follow('事案の終結');
    await examiner.press('W に制限する');
    await examiner.type('理由', '減力により解消する。');
    await examiner.confirm();
    expect(examiner.clicks).toBe(5);
    const [closed] = await office.staff.all('/v1/cases');
    expect(closed.closure).toMatchObject({ measure: 'power_limit', maxPowerW: expect.closeTo(117, -0.5) });

    const { renewalWindow, record } = await office.staff.read(`/v1/licences/${closed.stationId}`);
    clock.set(`${renewalWindow.opensOn}T01:00:00Z`);
    await applicant.signIn();
    await applicant.openTask('再免許を申請する');
    await applicant.follow('再免許の申請');
    await applicant.type('理由', '引き続き観測するため');
    await applicant.confirm();
    await examiner.signIn();
    await examiner.openTask('再免許の処分');
    await examiner.follow('再免許の処分');
    await examiner.tick('申請を認める', 'はい');
    await examiner.type('理由', '引き続き適合している。');
    await examiner.confirm();
    expect([applicant.clicks, examiner.clicks]).toEqual([4, 4]);
    expect((await office.staff.read(`/v1/licences/${closed.stationId}`)).earlierTerms).toEqual([record.term]);

    for (const path of ['search?q=架空', 'help', 'incumbents/r-1', `applications/${closed.stationId}/advice`]) {
      await examiner.page.goto(`${office.service.url}/desk/${path}`);
      await expectAccessible(examiner.page);
    }
    await examiner.follow('検索・一覧');
    await examiner.openTask('電波利用料');
    await expectAccessible(examiner.page);
    // The blank form was answered with 422, which the browser reports.
    expect([...applicant.problems, ...examiner.problems, ...registrar.problems]).toEqual([
      expect.stringContaining('422'),
    ]);
  },
  4 * MINUTES,
);

it(
  'files, attaches, grants on the document and suspends after a reply, with script off and strict procedure',
  async () => {
    const office = await openOffice({ STRICT_PROCEDURE: 'true' }, { clock: new TestClock('2027-04-01T01:00:00Z') });
    const [applicant, examiner] = await both(office, { javaScriptEnabled: false });
    await applicant.follow('免許の申請');
    await fillIn(applicant, ApplicationDto, application({ purpose: undefined }));
    await applicant.press('「公共業務用」と入力する');
    await applicant.confirm();
    await applicant.page.getByLabel('書類の種類').selectOption('CS放送との運用調整に関する資料');
    await applicant.page.getByLabel('ファイル（').setInputFiles(upload('CS資料.txt', '架空の合意'));
    await applicant.press('添付する');

    await examiner.home();
    await examiner.follow('宮古（架空）');
    await examiner.follow('予備免許・許可');
    const cs = examiner.group('CS 放送の受信の保護');
    const download = examiner.page.waitForEvent('download');
    await cs.getByRole('link', { name: 'CS資料.txt' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toBe('架空の合意');
    await acceptAll(examiner);
    await examiner.press('確認画面へ進む');
    expect(await examiner.text()).toContain('根拠とした添付書類を示してください');
    await cs.getByLabel('CS資料.txt').check();
    await examiner.confirm();

    const [{ id }] = await office.staff.all('/v1/licences');
    await office.staff.act(`/v1/licences/${id}/completion`);
    const measurements = [{ type: 'Q0N', peakPowerW: 200 }];
    await office.staff.act(`/v1/licences/${id}/inspections`, { passed: true, reason: '合格', measurements });
    await examiner.follow('予備免許を開く');
    await examiner.follow('不利益処分の予告');
    await examiner.page.getByLabel('運用の停止').check();
    await examiner.page.getByLabel('条項').fill('76条1項');
    await examiner.page.getByLabel('事実').fill('禁じた方向に電波を発射した。');
    await examiner.page.getByLabel('提出期限').fill('令和9年4月30日');
    await examiner.confirm();

    await applicant.home();
    await applicant.openTask('弁明する');
    await applicant.follow('弁明書の提出');
    await applicant.type('弁明', '制御装置の故障によるものです。');
    await applicant.confirm();

    await examiner.home();
    await examiner.openTask('予告した処分');
    await examiner.follow(/^運用の停止$/);
    expect(await examiner.text()).toContain('制御装置の故障によるものです。');
    await examiner.type('理由', '弁明を考慮しても、違反は明らかである。');
    await examiner.confirm();
    expect(await office.staff.read(`/v1/licences/${id}`)).toMatchObject({ status: 'suspended', irregularities: [] });
  },
  3 * MINUTES,
);

it(
  'starts an application from a site check, keeps it through a reload, and picks its site by keyboard',
  async () => {
    const office = await openOffice();
    const applicant = await sitAtDesk(browser, office, ['applicant'], '架空の申請者');
    const { page } = applicant;
    await applicant.follow('地図');
    await applicant.type('緯度', '24.79');
    await applicant.type('経度', '125.3');
    await page.getByRole('button', { name: '試算する' }).click();
    await page.getByRole('link', { name: 'この地点で申請を始める' }).waitFor();
    await expectAccessible(page);
    await applicant.follow('この地点で申請を始める');
    const valueOf = (label) => page.getByRole('textbox', { name: label, exact: true }).inputValue();
    expect([await valueOf('緯度'), await valueOf('氏名又は名称')]).toEqual(['24.79', '']);

    await applicant.type('氏名又は名称', '入力途中の名称');
    await applicant.tick('無人方式である', 'はい');
    await page.reload();
    await page.getByText('入力途中の内容を復元しました').waitFor();
    expect(await valueOf('氏名又は名称')).toBe('入力途中の名称');
    expect(await applicant.group('無人方式である').getByLabel('はい').isChecked()).toBe(true);

    await page.getByText('地図で選ぶ').press('Enter');
    await page.locator('.chart path').first().waitFor();
    await applicant.type('緯度', '');
    await page.getByRole('application', { name: '地図' }).press('Enter');
    expect(Number(await valueOf('緯度'))).toBeCloseTo(24.79, 2);
    await expectAccessible(page);
    expect(applicant.problems).toEqual([]);
  },
  2 * MINUTES,
);

it(
  'decides an application by keyboard alone',
  async () => {
    const office = await openOffice();
    const { id } = await office.as('applicant').submit();
    const { page } = await sitAtDesk(browser, office, ['examiner'], '架空の審査担当者');
    async function tabTo(locator) {
      for (let presses = 0; !(await locator.evaluate((element) => element.matches(':focus'))); presses++) {
        expect(presses).toBeLessThan(40);
        await page.keyboard.press('Tab');
      }
    }
    async function enter(role, name) {
      await tabTo(page.getByRole(role, { name }).first());
      await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    }
    await enter('link', '宮古（架空）');
    await enter('link', '予備免許・許可');
    for (const yes of await page.getByLabel('はい').all()) {
      await tabTo(yes);
      await page.keyboard.press('Space');
      await page.keyboard.press('Tab');
      await page.keyboard.type('確認した');
    }
    await enter('button', '確認画面へ進む');
    await enter('button', 'を確定する');
    expect(await office.staff.read(`/v1/applications/${id}`)).toMatchObject({ status: 'granted' });

    for (const path of [
      '/desk/nothing/here',
      '/sign-in',
      `/v1/applications/${id}/report`,
      `/v1/licences/${id}/record`,
    ]) {
      await page.goto(office.service.url + path);
      await expectAccessible(page);
    }
  },
  2 * MINUTES,
);
