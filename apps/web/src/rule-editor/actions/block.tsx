import { Ban } from 'lucide-react';
import { StatusChip } from '@/ui/badge';
import type { ActionForm } from './action-form';

export const block: ActionForm<'block'> = {
  label: 'Block',
  about: 'Refuses the call with a 403',
  icon: Ban,
  tone: 'red',
  summary: () => <StatusChip status={403} />,
  Fields: () => <p className="text-muted">The caller gets 403 BLOCKED, and nothing reaches the real API.</p>,
};
