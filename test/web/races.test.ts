// Each test holds back a reply, a script or a timer, and so makes sure of an order that is otherwise rare.
import type { Page } from 'playwright-core';
import { signUp } from '../support/api';
import { screenOf, useDashboard } from '../support/browser';
import { eventually } from '../support/wait';
import { fromRowMenu } from './inspector';
import { box, button, press } from './rule-controls';

const { stack, open } = useDashboard();

let owner, collection;
beforeAll(async () => (owner = await signUp(stack)));
beforeEach(async () => (collection = await owner.createCollection()));

/** A signed-in page that has not loaded the dashboard yet. */
const blankPage = () => open('about:blank', owner);

/** The first request that fits is answered as things are now, and its answer arrives only on `release`. */
async function holdFirst(page: Page, fits: (url: URL) => boolean) {
  const held = { answered: false, release: () => undefined };
  const released = new Promise((resolve) => (held.release = resolve));
  const hold = async (route) => {
    const response = await route.fetch();
    held.answered = true;
    await released;
    // The page may have given the request up.
    await route.fulfill({ response }).catch(() => undefined);
  };
  await page.route(fits, hold, { times: 1 });
  return held;
}

const isRuleList = ({ pathname, searchParams }: URL) =>
  pathname.endsWith('/rules') && Number(searchParams.get('limit')) > 1;

describe('a change that lands during a load', () => {
  test("is shown, though the list's first load began before it", async () => {
    const page = await blankPage();
    const list = await holdFirst(page, isRuleList);
    let heard = false;
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => (heard ||= payload.includes('rules:changed'))),
    );
    await page.goto(screenOf(owner, collection, 'rules'));
    await eventually(() => list.answered);
    // So many that the page is told to load the list again.
    await collection.addRules(Array(101).fill({ match: {}, action: 'block' }));
    await eventually(() => heard);
    list.release();
    await page.getByText('101 rules').waitFor();
  });

  test('from the inspector outranks rules that have not loaded yet', async () => {
    await collection.addRule({ match: {}, action: 'mock', priority: 500 });
    await collection.call('GET', '/called');
    const page = await blankPage();
    await page.route(isRuleList, () => undefined);
    await page.goto(screenOf(owner, collection, 'traffic'));
    await fromRowMenu(page, '/called', 'Block this host');
    const blocking = await eventually(async () =>
      (await collection.rules()).find(({ action }) => action === 'block'),
    );
    expect(blocking.priority).toBe(501);
  });

  test('cannot replace a variable whose name has not loaded yet', async () => {
    await collection.setVariable('region', 'eu');
    const page = await blankPage();
    const list = await holdFirst(page, ({ pathname }) => pathname.endsWith('/variables'));
    await page.goto(screenOf(owner, collection, 'settings?tab=variables'));
    await eventually(() => list.answered);
    expect(await button(page, 'New variable').isDisabled()).toBe(true);
    list.release();
    await press(page, 'New variable');
  });
});

test('a pause while the connection is lost is shown once it is back', async () => {
  const page = await blankPage();
  let [socket, reconnect] = [undefined, undefined];
  const allowed = new Promise((resolve) => (reconnect = resolve));
  await page.routeWebSocket(/socket\.io/, async (route) => {
    if (socket) await allowed;
    (socket = route).connectToServer();
  });
  await page.goto(screenOf(owner, collection, 'traffic'));
  await page.getByText('Live', { exact: true }).waitFor();
  await socket.close();
  await page.getByRole('banner').getByText('Reconnecting').waitFor();
  await collection.update({ settings: { paused: true } });
  reconnect();
  await page.getByRole('banner').getByText('Paused').waitFor();
});

test('an organization stays open while the address follows its new slug', async () => {
  const account = await signUp(stack);
  const slug = `${account.org.slug}-new`;
  const page = await open(`/o/${account.org.slug}/settings`, account);
  const nextPage = await holdFirst(page, ({ pathname }) => pathname.startsWith(`/o/${slug}`));
  await page.getByLabel('Slug').fill(slug);
  await press(page, 'Save changes');
  await eventually(() => nextPage.answered);
  expect(await page.getByLabel('Slug').count()).toBe(1);
  nextPage.release();
  await page.waitForURL(`/o/${slug}/settings`);
});

describe('what is typed', () => {
  test('cannot go into a sign-in form whose scripts have not run', async () => {
    const page = await open('about:blank');
    const scripts = [];
    await page.route('**/_next/static/**/*.js', (route) => void scripts.push(route));
    await page.goto('/sign-in', { waitUntil: 'domcontentloaded' });
    await page.getByText('Understudy', { exact: true }).waitFor();
    expect(await page.locator('input').count()).toBe(0);
    await page.unroute('**/_next/static/**/*.js');
    await Promise.all(scripts.map((route) => route.continue().catch(() => undefined)));
    await page.getByLabel('Email').waitFor();
  });

  const hasFocus = (field) => field.evaluate((element) => element === document.activeElement);

  test.each([
    ['menu', (page) => page.getByRole('button', { name: /^Action: / }), 'menuitemradio', 'Proxy'],
    ['listbox', (page) => page.getByRole('combobox', { name: 'Method', exact: true }), 'option', 'POST'],
  ])('stays in a field that got the focus just as a %s closed', async (role, openerIn, itemRole, name) => {
    const page = await open(screenOf(owner, collection, 'rules?rule=new'), owner);
    await openerIn(page).click();
    await page.getByRole(role).waitFor();
    // The focus is given back by a timer of no delay.
    await page.evaluate(`{
      const own = setTimeout;
      window.heldTimers = [];
      window.setTimeout = (run, delayMs) => (delayMs ? own(run, delayMs) : void heldTimers.push(run));
    }`);
    await page.getByRole(itemRole, { name, exact: true }).click();
    await page.getByRole(role).waitFor({ state: 'detached' });
    await box(page, 'Path').click();
    expect(await page.evaluate('heldTimers.splice(0).map((run) => run()).length')).toBeGreaterThan(0);
    expect(await hasFocus(box(page, 'Path'))).toBe(true);
  });

  test('in the code editor is not undone by the value from before it', async () => {
    const { id } = await collection.addRule({ match: {}, action: 'mock', config: { body: 'a' } });
    const page = await open(screenOf(owner, collection, `rules?rule=${id}`), owner);
    const body = box(page, 'Response body');
    await body.press('End');
    // The second key comes when React has drawn the first, and has not yet run the effects of that.
    await body.evaluate((content) => {
      const { view } = content.cmTile.root;
      const dispatch = view.dispatch.bind(view);
      window.texts = [];
      view.dispatch = (change) => {
        dispatch(change);
        if (change.changes) window.texts.push(view.state.doc.toString());
      };
      const type = (insert) => view.dispatch({ changes: { from: view.state.doc.length, insert } });
      const observer = new MutationObserver((changes) => {
        if (changes.every(({ target }) => view.dom.contains(target))) return;
        observer.disconnect();
        type('c');
        window.settled = true;
      });
      observer.observe(document.body, { attributes: true, childList: true, subtree: true });
      setTimeout(() => type('b'));
    });
    await eventually(() => page.evaluate('window.settled'));
    await press(page, 'Save');
    await page.getByText('Version 2', { exact: true }).waitFor();
    expect([await page.evaluate('texts'), (await collection.rules())[0].config.body]).toEqual([
      ['ab', 'abc'],
      'abc',
    ]);
  });
});
