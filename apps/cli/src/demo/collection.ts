import { z } from 'zod';
import { type ApiSession, unless } from './api-session';
import { PAYMENT_MOCKS } from './payment-mocks';

const SUBDOMAIN = 'demo';

const me = z.object({ orgs: z.array(z.object({ id: z.string() })) });
const environments = z.object({ items: z.array(z.object({ id: z.string(), kind: z.string() })) });
const rules = z.object({ items: z.array(z.object({ isDefault: z.boolean() })) });
const collection = z.object({ url: z.string() });
type Collection = z.infer<typeof collection>;

export async function findCollection(api: ApiSession): Promise<Collection | undefined> {
  const org = await orgPath(api);
  return org === undefined ? undefined : findIn(org, api);
}

/** Makes the collection and its mocks, skipping what an earlier attempt made. */
export async function furnish(api: ApiSession): Promise<Collection | undefined> {
  const org = await orgPath(api);
  if (org === undefined) return undefined;
  const demo = (await findIn(org, api)) ?? (await createIn(org, api));
  const rulesPath = `${org}/collections/${SUBDOMAIN}/rules`;
  const { items } = await api.call('GET', rulesPath, rules);
  if (items.every(({ isDefault }) => isDefault)) {
    await api.call('POST', `${rulesPath}/bulk`, z.unknown(), { rules: PAYMENT_MOCKS });
  }
  return demo;
}

async function orgPath(api: ApiSession): Promise<string | undefined> {
  const [org] = (await api.call('GET', '/me', me)).orgs;
  return org && `/orgs/${org.id}`;
}

function findIn(org: string, api: ApiSession): Promise<Collection | undefined> {
  return api.call('GET', `${org}/collections/${SUBDOMAIN}`, collection).catch(unless(404));
}

async function createIn(org: string, api: ApiSession): Promise<Collection> {
  const { items } = await api.call('GET', `${org}/environments`, environments);
  return api.call('POST', `${org}/collections`, collection, {
    name: 'Demo payments',
    subdomain: SUBDOMAIN,
    environmentId: items.find(({ kind }) => kind === 'staging')?.id,
  });
}
