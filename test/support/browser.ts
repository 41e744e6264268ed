import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, type Page, chromium } from 'playwright-core';
import type { StackOptions } from './stack';
import { useStack } from './use-stack';
import { eventually } from './wait';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const WINDOW = { width: 1440, height: 900 };

function findBrowser(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const installed = [...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))), ON_MACOS].find(
    existsSync,
  );
  // In a process of its own, as Jest cannot load this package.
  const unpack =
    "import('@sparticuz/chromium').then(async (it) => console.log(await it.default.executablePath()))";
  return installed ?? execFileSync(process.execPath, ['-e', unpack], { encoding: 'utf8' }).trim();
}

/** A stack with the dashboard, and a browser. Each test's pages are closed after it, and a console error fails it. */
export function useDashboard(options: StackOptions = {}) {
  const stack = useStack({ ...options, dashboard: true });
  let browser: Browser;
  let errors: string[] = [];
  let tolerated: RegExp[] = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findBrowser(), args: FLAGS });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    const unexpected = errors.filter((error) => !tolerated.some((pattern) => pattern.test(error)));
    await Promise.all(browser.contexts().map((context) => context.close()));
    [errors, tolerated] = [[], []];
    expect(unexpected).toEqual([]);
  });

  /** A page in a browser profile of its own, signed in as `account` if there is one. */
  async function open(path: string, account?: { email: string; password: string }, origin = stack.apiUrl) {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({
      baseURL: origin,
      viewport: WINDOW,
      permissions,
      // A toast that begins to fade while axe-core looks at it has too little contrast.
      reducedMotion: 'reduce',
    });
    // One wait may span a sign-up and the first pages that a new server renders, on a busy machine.
    context.setDefaultTimeout(60_000);
    context.on('weberror', (failure) => errors.push(failure.error().stack ?? failure.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} at ${message.location().url}`);
    });
    if (account) {
      const { csrfToken } = await (await context.request.get('/api/auth/csrf')).json();
      await context.request.post('/api/auth/callback/credentials', {
        headers: { origin },
        form: { csrfToken, email: account.email, password: account.password, json: 'true' },
      });
    }
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return {
    stack,
    open,
    /** For this test. Chromium logs each refused call as an error: `tolerate(/status of 400/)`. */
    tolerate: (...patterns: RegExp[]) => void tolerated.push(...patterns),
  };
}

/** The address of one of a collection's screens. */
export function screenOf(
  { org }: { org: { slug: string } },
  { subdomain }: { subdomain: string },
  screen: string,
) {
  return `/o/${org.slug}/c/${subdomain}/${screen}`;
}

/** Presses a button that copies, and gives what it copied. The clipboard is written some time after the click. */
export async function copyWith(page: Page, name: string) {
  await page.evaluate("navigator.clipboard.writeText('')");
  await page.getByRole('button', { name, exact: true }).click();
  return eventually(async () => {
    const text = await page.evaluate<string>('navigator.clipboard.readText()');
    expect(text).not.toBe('');
    return text;
  });
}

/** Waits until nothing is loading or moving. */
async function settle(page: Page) {
  // Not `waitForFunction`, whose later polls use eval, which the page's policy refuses.
  await eventually(() =>
    page.evaluate(`
    document.title !== '' && !document.querySelector('[aria-label="Loading"]') && document.fonts.status === 'loaded' &&
    document.getAnimations().every((it) => it.playState !== 'running' || it.effect.getTiming().iterations === Infinity)`),
  );
}

async function inEachTheme(page: Page, visit: (theme: string) => Promise<void>) {
  for (const theme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await page.locator(`html.${theme}`).waitFor({ state: 'attached' });
    await settle(page);
    await visit(theme);
  }
}

/** Fails on a serious or critical finding of axe-core, in either theme. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  await inEachTheme(page, async (theme) => {
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${theme} ${id}: ${node.html} ${node.failureSummary}`));
    expect(findings).toEqual([]);
  });
}

/** Writes `<name>-<theme>-<width>.png`, four in all, to the folder in SCREENSHOTS. Without that, does nothing. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  for (const size of [{ width: 1024, height: 768 }, WINDOW]) {
    await page.setViewportSize(size);
    await inEachTheme(page, async (theme) => {
      await page.screenshot({ path: join(folder, `${name}-${theme}-${size.width}.png`) });
    });
  }
}
