// A mock's `bodyFile`, whose name may be a template, and whose content may be one too.
import { Refusal } from '../errors';
import { plainTextOf } from '../http/utf8';
import { Site } from '../rules/site';
import { BodyTemplate } from '../templates/body-template';
import { parseTemplate, readsBody } from '../templates/parse-template';
import type { TemplatePlace, TemplateScope } from '../templates/placeholders';
import { constantOf, render } from '../templates/render';
import { type LocalPath, compileLocalPath, segmentsOf } from './local-path';
import { decodeBodyText } from '../http/charset';
import { isTextual } from '../http/media-type';

export interface BodyFile {
  readsRequestBody: boolean;
  /** Undefined if what the call puts into the name would lead out of the files. */
  pathFor(scope: () => TemplateScope): LocalPath | undefined;
  /** Undefined for a file that is sent as it is. */
  templateIn(bytes: Uint8Array, contentType: string): BodyTemplate | undefined;
}

export function compileBodyFile(
  written: string,
  place: TemplatePlace | undefined,
  isTemplate: boolean,
  site: Site,
): BodyFile {
  const parts = place ? parseTemplate(written, place, site) : [written];
  const fixed = constantOf(parts) === undefined ? undefined : compileLocalPath(written, site);
  // The rule needs all of the folder that its name starts in, which is what a promotion then carries.
  if (!fixed) compileLocalPath(written.slice(0, written.lastIndexOf('/', written.indexOf('{{')) + 1), site);
  // What a file holds is not known until it is served.
  if (isTemplate) site.traits.usesChance = true;
  const templates = new WeakMap<
    Uint8Array,
    { template: BodyTemplate | undefined; problem: string | undefined }
  >();

  return {
    readsRequestBody: isTemplate || readsBody(parts, 'request'),
    pathFor(scope) {
      if (fixed) return fixed;
      const name = segmentsOf(render(parts, 'file', scope()))?.join('/');
      return name === undefined ? undefined : { name, absolute: written.startsWith('/') };
    },
    templateIn(bytes, contentType) {
      if (!isTemplate) return undefined;
      let known = templates.get(bytes);
      if (!known) {
        const text =
          plainTextOf(bytes) ?? (isTextual(contentType) ? decodeBodyText(bytes, contentType) : undefined);
        const own = new Site().at(site.path);
        const template = text?.includes('{{') ? new BodyTemplate(text, place, own) : undefined;
        templates.set(bytes, (known = { template, problem: own.problems[0]?.message }));
      }
      if (known.problem === undefined) return known.template;
      throw new Refusal(
        'TEMPLATE_FAILED',
        `The file that this rule serves is not a valid template. ${known.problem}`,
      );
    },
  };
}
