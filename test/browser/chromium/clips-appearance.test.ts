import { expect, test } from 'vitest';
import { FIRST_CUE, video } from '../../harness/markup';
import { expectAdaptable, expectPresentable, savePicture, usePlaywright } from '../../harness/playwright';
import { SITE } from '../../harness/world';

const { server, visit, openExtensionPage } = usePlaywright();

test('clips have their stable names, are dragged into order, and look right in the panel and the library', async () => {
  server.route(
    `${SITE}/clips`,
    `<!doctype html><title>Lesson</title>${video('How tides work').replace('width="320" height="180"', 'width="800" height="600"')}`,
  );
  const { page, panel } = await visit(`${SITE}/clips`);
  const named = (role, name, on = panel) => on.getByRole(role, { name, exact: true });
  await panel.getByText(FIRST_CUE).selectText();
  await named('button', 'Copy quotation').waitFor();
  await expectPresentable(panel, 'selection');
  await named('button', 'Add clip').click();
  await named('tabpanel', 'Clips').waitFor();
  await named('button', 'Save clip').click();

  await named('button', 'Add clip').click();
  for (const [name, text] of Object.entries({
    Start: '9',
    End: '5',
    Title: 'Why two bulges',
    Note: 'Comes up in the exam.',
  }))
    await named('textbox', name).fill(text);
  await named('checkbox', 'Outline a region of the picture').check();
  await named('button', 'Save clip').click();
  await panel.getByText('The end is before the start.').waitFor();
  await expectPresentable(panel, 'clip-form');
  await named('textbox', 'End').fill('1:00');
  await named('textbox', 'End').press('Enter');
  await named('button', 'Bookmark this moment').click();

  const rows = panel.locator('.clip-head');
  await rows.nth(2).waitFor();
  await rows.nth(2).locator('.grip').dragTo(rows.first());
  await expect.poll(() => rows.first().textContent()).toContain('Why two bulges');
  await named('button', 'Play clip Why two bulges').click();
  await named('button', 'Pause').click();
  await savePicture(page, 'region');
  await named('button', 'Actions for Why two bulges').click();
  await expectPresentable(panel, 'clips');
  await expectAdaptable(panel, 'clips');

  const library = await openExtensionPage('library.html');
  await named('button', 'Contents of How tides work', library).click();
  await library.getByText('Comes up in the exam.').waitFor();
  await expectPresentable(library, 'library');
  await named('searchbox', 'Search library', library).fill('moon');
  await library.locator('mark').waitFor();
  await expectPresentable(library, 'library-search');
  await expectAdaptable(library, 'library-search');
});
