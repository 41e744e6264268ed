import type { Page } from 'playwright-core';
import type { Collection } from '../support/api';
import { expectAccessible, screenshot } from '../support/browser';
import { query } from '../support/database';
import type { Stack } from '../support/stack';
import { eventually } from '../support/wait';

export const rows = (page: Page) => page.getByRole('grid').getByRole('rowgroup').getByRole('row');

/** The first with this text, which is the newest unless the table is sorted. */
export const rowOf = (page: Page, text: string) => rows(page).filter({ hasText: text }).first();

/** The text of one column, in the rows that are in the page. */
export async function column(page: Page, header: string) {
  const headers = await page.getByRole('grid').getByRole('columnheader').allTextContents();
  return rows(page)
    .locator(`> :nth-child(${headers.indexOf(header) + 1})`)
    .allTextContents();
}

export const expectPaths = (page: Page, paths: string[]) =>
  eventually(async () => expect(await column(page, 'Path')).toEqual(paths));

export async function choose(page: Page, menu: string, item: string) {
  await page
    .locator(`button[aria-haspopup=menu]`)
    .and(page.getByRole('button', { name: menu }))
    .click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

export async function fromRowMenu(page: Page, text: string, item: string) {
  await rows(page).getByText(text).first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

/** With Escape, which a menu hears only once it has taken the focus. */
export async function closeMenu(page: Page) {
  await page.locator('[role=menu]:focus-within').waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('menu').waitFor({ state: 'detached' });
}

export const drawer = (page: Page, name: string) => page.getByRole('complementary', { name });

export async function check(page: Page, name: string) {
  await screenshot(page, name);
  await expectAccessible(page);
}

/** Entries numbered from 1, over the last 58 minutes, for a collection that has had no traffic. */
export async function seedHistory(stack: Stack, collection: Collection, count: number) {
  const ruleIds = Object.fromEntries((await collection.rules()).map(({ name, id }) => [name, id]));
  const kind = (method: string, path: string, status: number, action: string, rule: string) => ({
    method,
    path,
    status,
    action,
    rule: ruleIds[rule],
  });
  const usual = [
    kind('POST', '/v1/charges', 201, 'mock', 'Create a charge'),
    kind('GET', '/v1/charges/ch_3MmlLrLkdIwHu7ix', 200, 'mock', 'Read a charge'),
    kind('GET', '/v1/charges/ch_3NirD82eZvKYlo2C', 200, 'mock', 'Read a charge'),
    kind('GET', '/v1/balance', 200, 'proxy', 'Default'),
  ];
  const kinds = [
    ...[...usual, ...usual, ...usual],
    kind('GET', '/v1/prices', 304, 'proxy', 'Default'),
    kind('POST', '/v1/refunds', 429, 'mock', 'Refunds are rate-limited'),
    kind('PATCH', '/v1/payouts/po_7', 503, 'mock', 'Payouts are down'),
  ];
  await query(
    stack.databaseUrl,
    `WITH log AS (
       INSERT INTO traffic_log ("collectionId", "lastSeq") VALUES ($1, $2::int)
       ON CONFLICT ("collectionId") DO UPDATE SET "lastSeq" = $2::int),
     session AS (INSERT INTO session (id, "collectionId", name) VALUES ($3, $1, 'default') ON CONFLICT DO NOTHING)
     INSERT INTO traffic (id, "collectionId", seq, "sessionId", timestamp, direction, protocol, method, host, path,
       status, "contentType", duration, "ruleId", action, detail, "responseBodySize")
     SELECT 'req_' || md5($1 || n), $1, n, $3,
       now() - interval '58 minutes' * (1 - n / $2::float8 - sin(n * 5 * pi() / $2::int) / 40),
       'in', 'https', k.method, 'api.example.com', k.path, k.status, 'application/json',
       round(20 + 60 * (1 + sin(n * 9.0 / $2::int) / 3) * -ln((1 + chance % 997) / 998.0)), k.rule, k.action,
       '{"search":"","httpVersion":"1.1","requestHeaders":[],"requestBodySize":0}', 80 + chance % 3000
     FROM generate_series(1, $2::int) n, abs(hashint4(n)) chance,
       json_to_record($4::json -> chance % json_array_length($4::json))
         AS k(method text, path text, status int, action text, rule text)`,
    [collection.id, count, collection.id.replace('col_', 'ses_'), JSON.stringify(kinds)],
  );
}
