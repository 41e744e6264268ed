import { expectAccessible, useDashboard } from '../support/browser';

const { open } = useDashboard();

test.each([
  ['light button-name', '<button class="size-7"></button>'],
  ['light color-contrast', '<style>.light h1 { color: #ddd }</style>'],
  ['dark color-contrast', '<style>.dark h1 { color: #333 }</style>'],
])('the check of accessibility finds "%s"', async (finding, html) => {
  const page = await open('/sign-in');
  await page.getByLabel('Email').waitFor();
  await page.evaluate((added) => document.querySelector('main').insertAdjacentHTML('beforeend', added), html);
  await expect(expectAccessible(page)).rejects.toThrow(finding);
});
