import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AxeResults } from 'axe-core';
import { type BrowserContext, type BrowserContextOptions, type Page, chromium } from 'playwright-core';
import { dashboardKeys } from '../../packages/platform/src/dashboard/keys';
import { apiClient, succeeded } from './api';
import { findBrowser } from './find-browser';
import type { StackOptions } from './stack';
import { useOwnStack, useStack } from './use-stack';
import { eventually } from './wait';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each new page then finds a renderer that is warm, which the kept profile's first page holds open.
  '--process-per-site',
  // A page lives for seconds, too briefly for optimized code to repay its making.
  '--js-flags=--no-maglev --no-turbofan --min-semi-space-size=32',
];
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
/** Those of axe-core's usual rules whose findings are serious or critical. */
const GRAVE_RULES = `axe._audit.rules
  .filter(({ enabled, impact, tags }) => enabled && /serious|critical/.test(impact) && !/experimental|deprecated/.test(tags))
  .map(({ id }) => id)`;
const WINDOW = { width: 1440, height: 900 };
const PROFILE: BrowserContextOptions = {
  viewport: WINDOW,
  permissions: ['clipboard-read', 'clipboard-write'],
  // A toast that begins to fade while axe-core looks at it has too little contrast.
  reducedMotion: 'reduce',
};

/**
 * A stack with the dashboard, which is the file's own if there are options, and a browser. Each test's pages are
 * closed after it, and a console error fails it.
 */
export function useDashboard(options?: StackOptions) {
  const stack = options ? useOwnStack({ ...options, dashboard: true }) : useStack();
  /** It keeps its cache of compiled scripts from test to test, and nothing else. */
  let keptProfile: BrowserContext;
  let profilesInUse: BrowserContext[] = [];
  let errors: string[] = [];
  let tolerated: RegExp[] = [];

  function watched(profile: BrowserContext) {
    // One wait may span a sign-up and the first pages that a new server renders, on a busy machine.
    profile.setDefaultTimeout(60_000);
    profile.on('weberror', (failure) => errors.push(failure.error().stack ?? failure.error().message));
    profile.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} at ${message.location().url}`);
    });
    return profile;
  }

  async function release(profile: BrowserContext) {
    if (profile !== keptProfile) return profile.close();
    const [blank, ...opened] = profile.pages();
    await Promise.all(opened.map((page) => page.close()));
    await profile.clearCookies();
    const session = await profile.newCDPSession(blank);
    await session.send('Storage.clearDataForOrigin', { origin: stack.apiUrl, storageTypes: 'local_storage' });
    await session.detach();
  }

  beforeAll(async () => {
    const folder = join(process.env.TEST_RUN_FOLDER!, `profile-${process.env.JEST_WORKER_ID}`);
    const launch = { executablePath: findBrowser(), args: FLAGS };
    keptProfile = watched(
      await chromium.launchPersistentContext(folder, { ...launch, ...PROFILE, baseURL: stack.apiUrl }),
    );
  });
  beforeAll(() => keptProfile.pages()[0].goto('/api/health'));
  afterAll(() => keptProfile?.close());
  afterEach(async () => {
    const unexpected = errors.filter((error) => !tolerated.some((pattern) => pattern.test(error)));
    await Promise.all(profilesInUse.map(release));
    [errors, tolerated, profilesInUse] = [[], [], []];
    expect(unexpected).toEqual([]);
  });

  /** A page that shares no cookies or storage with any other, signed in as `account` if there is one. */
  async function open(path: string, account?: { email: string; password: string }, origin = stack.apiUrl) {
    const isKeptFree = origin === stack.apiUrl && !profilesInUse.includes(keptProfile);
    const context = isKeptFree
      ? keptProfile
      : watched(await keptProfile.browser()!.newContext({ ...PROFILE, baseURL: origin }));
    profilesInUse.push(context);
    if (account) {
      const { email, password } = account;
      const { token } = succeeded(await apiClient(stack).post('/login', { email, password }));
      const cookie = { name: dashboardKeys(stack.secret).sessionCookie, value: token, url: origin };
      await context.addCookies([{ ...cookie, httpOnly: true, sameSite: 'Lax' }]);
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
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(AXE);
  await inEachTheme(page, async (theme) => {
    // The themes differ in their colours alone.
    const rules = theme === 'dark' ? JSON.stringify(COLOUR_RULES) : GRAVE_RULES;
    const options = `{ runOnly: ${rules}, resultTypes: ['violations'], selectors: false, preload: false }`;
    const violations = await page.evaluate<AxeResults['violations']>(
      `axe.run(${options}).then((it) => it.violations)`,
    );
    const findings = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${theme} ${id}: ${node.html} ${node.failureSummary}`),
    );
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
