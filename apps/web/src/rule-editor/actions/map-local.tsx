import { FolderOpen } from 'lucide-react';
import { FileField } from '../fields/file';
import { partOf } from '../part';
import type { ActionForm } from './action-form';

export const mapLocal: ActionForm<'map-local'> = {
  label: 'Map local',
  about: 'Serves an uploaded file or folder',
  icon: FolderOpen,
  tone: 'teal',
  summary: ({ localPath }) => <span className="truncate font-mono">{localPath}</span>,
  Fields: ({ config }) => (
    <FileField
      label="File or folder"
      hint="In a folder, the request’s whole path is looked up, and then index.html below that."
      part={partOf(config, 'localPath')}
    />
  ),
};
