import { expect, it } from '@jest/globals';
import { ApplicationDto } from '../../src/forms/application.dto.js';
import { application, eventually } from '../support/client.js';
import { acceptEveryFinding, fillIn, upload, useChromium } from '../support/desk.js';
import { openOffice, TestClock } from '../support/service.js';

const MINUTES = 60_000;
const { sit, audit } = useChromium();

// `smallRadar`, moved to CH18. The example on CH19 reaches it at −117.7 dBm, so about 118 W would clear it.
const RADAR_TABLE = `識別子,種別,免許人,局名,緯度,経度,標高,地上高,中心周波数,電波の型式,P0N周波数,P0N電力(W),空中線利得,15度以遠利得,送信損失,受信損失
r-1,高性能型,架空河川観測機構,架空山,25.29,125.3,900,30,9790,P0N,9790,200,30,2,2,2
`;

it(
  'takes one station from a blank form through correction, grant, inspection and a 注1 case to renewal',
  async () => {
    const clock = new TestClock('2027-04-01T01:00:00Z');
    const office = await openOffice({}, { clock });
    const [applicant, examiner] = [await sit(office, 'applicant'), await sit(office, 'examiner')];

    await applicant.follow('免許の申請');
    await applicant.press('確認画面へ進む');
    await audit(applicant.page);
    await applicant.page.getByRole('link', { name: '氏名又は名称：入力してください。' }).click();
    await applicant.page.keyboard.type('架空');
    expect(await applicant.page.getByLabel('氏名又は名称').inputValue()).toBe('架空');
    await fillIn(applicant, ApplicationDto, application({ 'operation.faultAlert': false }));
    await applicant.press('申請せずに試算する');
    expect(await applicant.text()).toContain('「障害の速報」の入力を直す');
    await audit(applicant.page);
    await applicant.press('確認画面へ進む');
    await audit(applicant.page);
    await applicant.press('を確定する');
    expect(await applicant.text()).toMatch(/受付番号 2027-0001[^]*補正待ち/);
    await audit(applicant.page);

    await applicant.home();
    await audit(applicant.page);
    await applicant.openTask('申請を補正する');
    await applicant.follow('「障害の速報」の入力を直す');
    await applicant.tick('障害を無線従事者に速報する手段がある', 'はい');
    await applicant.confirm();
    expect(await applicant.text()).toContain('CH19 を割り当てることができる');

    await examiner.home();
    await audit(examiner.page);
    await examiner.follow('宮古（架空）');
    await examiner.follow('予備免許・許可');
    await audit(examiner.page);
    await acceptEveryFinding(examiner);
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
    await audit(examiner.page);

    const registrar = await sit(office, 'registrar');
    await audit(registrar.page);
    await registrar.page.getByLabel('表のファイル').setInputFiles(upload('レーダー.csv', RADAR_TABLE));
    await registrar.press('内容を確認する');
    expect(await registrar.text()).toContain('開かれる注1 の事案：1件');
    await audit(registrar.page);
    await registrar.press('を確定する');
    await audit(registrar.page);

    await examiner.home();
    await examiner.openTask('注1');
    await audit(examiner.page);
    await examiner.follow('事案の終結');
    await examiner.press('W に制限する');
    await examiner.type('理由', '減力により解消する。');
    await examiner.confirm();
    expect(examiner.clicks).toBe(5);
    const [closed] = await office.staff.all('/v1/cases');
    expect(closed.closure).toMatchObject({ measure: 'power_limit', maxPowerW: expect.closeTo(117, -0.5) });

    const { renewalWindow, record } = await office.staff.read(`/v1/licences/${closed.stationId}`);
    clock.set(`${renewalWindow.opensOn}T01:00:00Z`);
    await eventually(async () => {
      const { items } = await office.staff.read(`/v1/licences/${closed.stationId}/events`);
      expect(items.map(({ type }) => type)).toContain('RenewalWindowOpened');
    });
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
      await audit(examiner.page);
    }
    await examiner.follow('検索・一覧');
    await examiner.openTask('電波利用料');
    await audit(examiner.page);
    // The blank form was answered with 422, which the browser reports.
    expect([...applicant.problems, ...examiner.problems, ...registrar.problems]).toEqual([
      expect.stringContaining('422'),
    ]);
  },
  4 * MINUTES,
);
