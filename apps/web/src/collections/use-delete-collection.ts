import type { Collection } from '@understudy/core/api';
import { useRouter } from 'next/navigation';
import { api } from '@/data/api';
import { refresh } from '@/data/query-client';
import { useOrg } from '@/data/scope';
import { paths } from '@/shell/paths';
import { confirm } from '@/ui/confirm';
import { toast } from '@/ui/toast';

/** Deletes at once, with an offer to undo. Only production asks first, as its callers are live. */
export function useDeleteCollection(): (collection: Collection) => void {
  const { org, at, environments } = useOrg();
  const router = useRouter();

  async function remove({ id, name, environmentId }: Collection): Promise<void> {
    const kind = environments.find((each) => each.id === environmentId)?.kind;
    const question = {
      title: `Delete ${name} from production?`,
      description: 'Whatever calls it gets a 404 from now on. You can restore it later.',
      action: 'Delete collection',
      danger: true,
    };
    if (kind === 'production' && !(await confirm(question))) return;
    await api.collections.delete({ ...at, collection: id });
    router.replace(paths.collections(org, kind));
    toast.undoable(`Deleted ${name}`, async () => {
      await api.collections.restore({ ...at, collection: id });
      await refresh(api.collections.list);
    });
    await refresh(api.collections.list);
  }
  return (collection) => void remove(collection).catch(toast.failed);
}
