import type { Locator, Page } from 'playwright-core';

type Scope = Page | Locator;

export const SCRIPT = '<script>window.hacked=1</script><img src=x onerror="window.hacked=1">';

export const button = (scope: Scope, name: string) => scope.getByRole('button', { name, exact: true });
export const box = (scope: Scope, name: string) => scope.getByRole('textbox', { name, exact: true });
export const group = (scope: Scope, name: string) => scope.getByRole('group', { name, exact: true });
export const press = (scope: Scope, name: string) => button(scope, name).click();

export async function pick(page: Page, name: string, option: string | RegExp, scope: Scope = page) {
  await scope.getByRole('combobox', { name, exact: true }).click();
  await page.getByRole('option', { name: option }).first().click();
}

export async function chooseAction(page: Page, name: string) {
  await page.getByRole('button', { name: /^Action: / }).click();
  await page.getByRole('menuitemradio', { name, exact: true }).click();
}

/** Asks for a field that is left out, and fills it in. */
export async function add(scope: Scope, label: string, text: string) {
  await press(scope, `Add ${label.toLowerCase()}`);
  await box(scope, label).fill(text);
}

/** By keys, as a code editor hears of the selection that `clear` makes only some time later. */
export async function empty(scope: Scope, label: string) {
  await box(scope, label).press('ControlOrMeta+a');
  await box(scope, label).press('Delete');
}

/** Lifts an item by its grip, and moves it one place up with the keyboard. */
export async function moveUp(page: Page, name: string, toPosition: number) {
  await button(page, `Move ${name}`).press('Space');
  await page.getByText(`At position ${toPosition + 1} of`).waitFor({ state: 'attached' });
  // The keys are listened to from the next turn of the event loop.
  await page.evaluate('new Promise((resolve) => setTimeout(resolve))');
  await page.keyboard.press('ArrowUp');
  await page.getByText(`At position ${toPosition} of`).waitFor({ state: 'attached' });
  await page.keyboard.press('Space');
}

export const radio = (scope, name: string) => scope.getByRole('radio', { name, exact: true }).click();

export async function pair(scope, noun: string, name: string, value: string, line = 1) {
  await box(scope, `${noun} ${line} name`).fill(name);
  await box(scope, `${noun} ${line} value`).fill(value);
}
