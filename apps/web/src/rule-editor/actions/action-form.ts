import type { ActionConfigs, ActionName } from '@understudy/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '@/ui/badge';
import type { Part } from '../part';

export interface ConfigProps<Name extends ActionName> {
  config: Part<Partial<ActionConfigs[Name]>>;
}

/** How the dashboard shows and edits one action. */
export interface ActionForm<Name extends ActionName> {
  label: string;
  about: string;
  icon: LucideIcon;
  tone: Tone;
  /** What the form holds when the action is first chosen. */
  start?: ActionConfigs[Name];
  /** A few words for the list of rules. */
  summary: (config: ActionConfigs[Name]) => ReactNode;
  Fields: (props: ConfigProps<Name>) => ReactNode;
}
