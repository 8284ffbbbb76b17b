import { expect, it } from '@jest/globals';
import { readFile } from 'node:fs/promises';
import { ApplicationDto } from '../../src/forms/application.dto.js';
import { application } from '../support/client.js';
import { acceptEveryFinding, fillIn, upload, useChromium } from '../support/desk.js';
import { openOffice, TestClock } from '../support/service.js';

const MINUTES = 60_000;
const { sit, audit } = useChromium();

it(
  'files, attaches, grants on the document and suspends after a reply, with script off and strict procedure',
  async () => {
    const office = await openOffice({ STRICT_PROCEDURE: 'true' }, { clock: new TestClock('2027-04-01T01:00:00Z') });
    const [applicant, examiner] = await Promise.all(
      ['applicant', 'examiner'].map((role) => sit(office, role, { javaScriptEnabled: false })),
    );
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
    await acceptEveryFinding(examiner);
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
    const applicant = await sit(office, 'applicant');
    const { page } = applicant;
    await applicant.follow('地図');
    await applicant.type('緯度', '24.79');
    await applicant.type('経度', '125.3');
    await page.getByRole('button', { name: '試算する' }).click();
    await page.getByRole('link', { name: 'この地点で申請を始める' }).waitFor();
    await audit(page);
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
    await audit(page);
    expect(applicant.problems).toEqual([]);
  },
  2 * MINUTES,
);

it(
  'decides an application by keyboard alone',
  async () => {
    const office = await openOffice();
    const { id } = await office.as('applicant').submit();
    const { page } = await sit(office, 'examiner');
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
      await audit(page);
    }
  },
  2 * MINUTES,
);
