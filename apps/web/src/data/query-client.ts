import { QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError } from '@understudy/client';
import type { Route } from '@understudy/core/api';
import { paths } from '@/shell/paths';

const isPassing = (error: Error): boolean =>
  error instanceof ApiError && (error.status === 0 || error.status >= 500);

export const isSignedOut = (error: unknown): boolean =>
  error instanceof ApiError && error.code === 'UNAUTHENTICATED';

export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error) {
      if (isSignedOut(error)) location.replace(paths.signIn(location.pathname + location.search));
    },
  }),
  defaultOptions: {
    queries: {
      retry: (failures, error) => failures < 2 && isPassing(error),
      // The API is often on this very machine, and works without a network.
      networkMode: 'always',
      // Its copies would lose the order of the keys in a mock's body.
      structuralSharing: false,
    },
    mutations: { networkMode: 'always' },
  },
});

interface Routed {
  route: Route;
}

/** An endpoint, such as `api.rules.list`, or a whole group, such as `api.rules`. */
export type Refreshable = Routed | Record<string, Routed>;

export const nameOf = ({ route }: Routed): string => `${route.method} ${route.path}`;

const isEndpoint = (target: Refreshable): target is Routed => typeof target === 'function';

/** Loads again whatever is shown from these, and resolves when that has arrived. */
export async function refresh(...targets: Refreshable[]): Promise<void> {
  const names = targets
    .flatMap((target) => (isEndpoint(target) ? [target] : Object.values(target)))
    .map(nameOf);
  await Promise.all(names.map(loadAgain));
}

async function loadAgain(name: string): Promise<void> {
  // An invalidation starts a later load afresh, but joins a first one, which may have begun before the change.
  await queryClient.cancelQueries({ queryKey: [name], predicate: ({ state }) => state.data === undefined });
  await queryClient.invalidateQueries({ queryKey: [name] });
}
