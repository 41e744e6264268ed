import { useMutation } from '@tanstack/react-query';
import { ApiError } from '@understudy/client';
import type { Problem } from '@understudy/core';
import { useEffect } from 'react';
import { toast } from '@/ui/toast';
import { type Refreshable, isSignedOut, refresh } from './query-client';

interface Options<Given, Reply> {
  /** What the change makes stale. It has loaded again by the time of `onDone`. */
  refreshes?: Refreshable[];
  onDone?: (reply: Reply, given: Given) => void;
  /** The paths that a form shows errors at; the rest go to `formError`. Without it, a failure is a toast. */
  fields?: readonly string[];
}

export interface Change<Given> {
  run: (given: Given) => void;
  busy: boolean;
  error: Error | null;
  /** The API's complaint about this path, or about something within it. */
  errorAt: (path: string) => string | undefined;
  formError: string | undefined;
  reset: () => void;
}

const isWithin = ({ path }: Problem, field: string): boolean =>
  path === field || path.startsWith(`${field}.`);

/** A write, with its errors put where the person is looking. */
export function useChange<Reply, Given = void>(
  write: (given: Given) => Promise<Reply>,
  { refreshes = [], onDone, fields }: Options<Given, Reply> = {},
): Change<Given> {
  const { mutate, isPending, error, reset } = useMutation({
    mutationFn: (given: Given) => write(given),
    async onSuccess(reply, given) {
      await refresh(...refreshes);
      onDone?.(reply, given);
    },
    onError(failure) {
      if (!fields) toast.failed(describe(failure));
    },
  });
  const problems = error instanceof ApiError ? error.details : [];
  const unplaced = problems.filter((problem) => !fields?.some((field) => isWithin(problem, field)));
  const allPlaced = problems.length > 0 && unplaced.length === 0;
  const anyPlaced = unplaced.length < problems.length;
  useEffect(() => {
    // The field may be scrolled out of sight. A dialog's fields come last in the document.
    const form = Array.from(document.querySelectorAll('[role=dialog]')).at(-1) ?? document;
    if (anyPlaced) form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error, anyPlaced]);
  return {
    run: mutate,
    busy: isPending,
    error,
    errorAt: (path) => problems.find((problem) => isWithin(problem, path))?.message,
    formError: error && !allPlaced ? describe(error) : undefined,
    reset,
  };
}

/** Going to the sign-in page from here would lose what was typed. */
function describe(error: Error): string {
  return isSignedOut(error)
    ? 'Your login has ended. Sign in again in another tab, then try once more.'
    : error.message;
}

/** For a write to throw, where only the form can tell that something is wrong. */
export function invalid(problems: Problem[]): ApiError {
  return new ApiError('VALIDATION_FAILED', problems.map(({ message }) => message).join('. '), 400, problems);
}

export const invalidAt = (path: string, message: string): ApiError => invalid([{ path, message }]);
