import { button, expect, expectAccessible, openScreen, test, withGeneratedCity } from './fixtures.ts';

const get = (page, path) => page.evaluate(async (path) => (await fetch(`/api/${path}`)).json(), path);
const put = (page, path, body) =>
  page.evaluate(
    async ([path, body]) =>
      (await fetch(`/api/${path}`, { method: 'PUT', headers: { 'content-type': 'application/json' }, body })).json(),
    [path, JSON.stringify(body)],
  );
const field = (page, name) => page.getByLabel(name, { exact: true });
const shownShifts = async (page) => (await get(page, `rosters/${await field(page, 'Day').inputValue()}`)).shifts;

async function propose(page) {
  test.slow();
  await openScreen(page, 'Shifts');
  await button(page, 'Propose a roster').click();
  await button(page, 'Use this roster').waitFor();
  return page.getByRole('dialog');
}

test('a proposed roster is used with one more shift, and undone', async ({ page }) => {
  await withGeneratedCity(page);
  const proposal = await propose(page);
  const before = await shownShifts(page);
  const best = Number(/(\d+) shift/.exec(await proposal.getByRole('radio', { checked: true }).innerText())[1]);
  await expect(proposal.getByRole('img', { name: `highest with ${best} shift` })).toBeVisible();
  await expect(proposal).toContainText('€15.00 an hour');
  await expectAccessible(page);

  await proposal.getByRole('radio', { name: 'One more' }).click();
  await button(page, 'Use this roster').click();
  await expect.poll(async () => (await shownShifts(page)).at(-1).relocator).toBe(`Shift ${best + 1}`);
  await button(page, 'Undo').click();
  await expect.poll(() => shownShifts(page)).toEqual(before);
});

test('the proposal says when no crew pays, and leads to the amounts', async ({ page }) => {
  await withGeneratedCity(page);
  await put(page, 'settings', { changes: { margin: 0 }, reset: [] });
  const proposal = await propose(page);
  await expect(proposal).toContainText('No crew pays');
  await expect(button(page, 'Use this roster')).toBeDisabled();
  await proposal.getByRole('link', { name: 'Change these in Settings' }).click();
  await expect(page.getByRole('heading', { level: 1, name: 'Settings' })).toBeVisible();
});
