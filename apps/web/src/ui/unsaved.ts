import { useEffect } from 'react';
import { confirm } from './confirm';

const editors = new Set<symbol>();

export const hasUnsavedEdits = (): boolean => editors.size > 0;

/** Ask this before closing an editor by other means than a `Link`. True at once if nothing is unsaved. */
export async function mayDiscardEdits(): Promise<boolean> {
  if (!hasUnsavedEdits()) return true;
  return confirm({
    title: 'Discard your changes?',
    description: 'What you have edited here is not saved.',
    action: 'Discard changes',
    cancel: 'Keep editing',
    danger: true,
  });
}

/** While `unsaved`, following a link, going back, reloading and closing the tab all ask first. */
export function useUnsavedGuard(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return undefined;
    const editor = Symbol();
    editors.add(editor);
    const listening = new AbortController();
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal: listening.signal });
    if ('navigation' in window) guardHistory(listening.signal);
    return () => {
      editors.delete(editor);
      listening.abort();
    };
  }, [unsaved]);
}

let discarding = false;

function guardHistory(signal: AbortSignal): void {
  const ask = (event: NavigateEvent): void => {
    if (discarding || event.navigationType !== 'traverse' || !event.cancelable || event.defaultPrevented)
      return;
    event.preventDefault();
    void mayDiscardEdits().then(async (may) => {
      if (!may) return;
      discarding = true;
      await navigation.traverseTo(event.destination.key).finished?.catch(() => undefined);
      discarding = false;
    });
  };
  navigation.addEventListener('navigate', ask, { signal });
}
