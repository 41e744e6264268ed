import type { ImportResult } from '@understudy/core/api';
import { type DragEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { api } from '@/data/api';
import { useCollection } from '@/data/scope';
import { useChange } from '@/data/use-change';
import { EnvironmentBadge } from '@/shell/environment';
import { Button } from '@/ui/button';
import { Checkbox } from '@/ui/checkbox';
import { Dialog } from '@/ui/dialog';
import { plural } from '@/ui/format';
import { Notice } from '@/ui/states';
import { toast } from '@/ui/toast';
import { FileDrop } from './file-drop';
import { Preview } from './preview';
import { Progress } from './progress';
import { upload } from './upload';

interface Source {
  file: File;
  /** Every WireMock response is a template. */
  templating: boolean;
}

const PASTED = 'Pasted text';

/** A `.proto` file with no service makes no rule, and is still needed by the files that import it. */
function contentsOf({ created, updated }: ImportResult, files: number): string | undefined {
  if (created + updated > 0) return plural(created + updated, 'rule');
  return files > 0 ? plural(files, 'file') : undefined;
}

export function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { at, collection, environment } = useCollection();
  const [source, setSource] = useState<Source>();
  const file = source?.file;
  const [result, setResult] = useState<ImportResult>();
  const [sentShare, setSentShare] = useState(0);
  const [isOver, setOver] = useState(false);
  const trialUnderWay = useRef<AbortController>(undefined);
  useEffect(() => () => trialUnderWay.current?.abort(), []);

  const send = (
    { file: chosen, templating }: Source,
    dryRun: boolean,
    signal?: AbortSignal,
  ): Promise<ImportResult> => {
    setSentShare(0);
    // A `.proto` file is stored under its name, by which others import it.
    const name = chosen.name === PASTED ? undefined : chosen.name;
    return upload(
      api.imports.create.url({ ...at, query: { dryRun, templating, name }, body: chosen }),
      chosen,
      setSentShare,
      signal,
    );
  };
  const trial = useChange((chosen: Source) => send(chosen, true, trialUnderWay.current?.signal), {
    fields: [],
    onDone: setResult,
  });
  const files = result?.preview?.files ?? 0;
  const save = useChange((chosen: Source) => send(chosen, false), {
    refreshes: [api.rules, api.collections, api.files],
    fields: [],
    onDone(imported) {
      toast.done(`Imported ${contentsOf(imported, files) ?? 'nothing'}`);
      onClose();
    },
  });

  const choose = (chosen: File | undefined, templating = false): void => {
    if (!chosen || save.busy) return;
    trialUnderWay.current?.abort();
    trialUnderWay.current = new AbortController();
    save.reset();
    setSource({ file: chosen, templating });
    setResult(undefined);
    trial.run({ file: chosen, templating });
  };
  const hover = (event: DragEvent, over: boolean): void => {
    // Otherwise the browser would leave the page to show the file.
    event.preventDefault();
    setOver(over);
  };

  const contents = result && contentsOf(result, files);
  const footer = (
    <>
      <Button onClick={onClose}>{save.busy ? 'Close' : 'Cancel'}</Button>
      <Button type="submit" variant="primary" disabled={contents === undefined} busy={save.busy}>
        {contents === undefined ? 'Import' : `Import ${contents}`}
      </Button>
    </>
  );
  return (
    <div
      className="contents"
      onPaste={({ clipboardData }) => {
        const text = clipboardData.getData('text');
        choose(clipboardData.files[0] ?? (text ? new File([text], PASTED) : undefined));
      }}
      onDragOver={(event) => hover(event, true)}
      onDragLeave={(event) => hover(event, false)}
      onDrop={(event) => {
        hover(event, false);
        choose(event.dataTransfer.files[0]);
      }}
    >
      <Dialog
        title="Import rules"
        description={
          <span className="flex items-center gap-2">
            Into {collection.name} <EnvironmentBadge kind={environment.kind} />
          </span>
        }
        width="lg"
        onClose={onClose}
        onSubmit={() => source && contents !== undefined && !save.busy && save.run(source)}
        footer={footer}
      >
        <FileDrop file={file} isOver={isOver} disabled={save.busy} onChoose={choose} />
        {(trial.busy || save.busy) && (
          <Progress sentShare={sentShare} work={save.busy ? 'Saving the rules' : 'Reading the file'} />
        )}
        <Notice>{trial.formError ?? save.formError}</Notice>
        {(result?.format === 'wiremock' || source?.templating) && (
          <Checkbox
            checked={source?.templating ?? false}
            onCheckedChange={(templating) => choose(file, templating)}
          >
            Every response is a template, as with WireMock’s global switch
          </Checkbox>
        )}
        {result && <Preview result={result} />}
      </Dialog>
    </div>
  );
}
