import {
  CONFIG_SCHEMAS,
  HELPERS,
  PLACEHOLDERS,
  actionNameSchema,
  isModifier,
  ruleOutlineSchema,
} from '@understudy/core';
import { type Rule, idSchema, routes } from '@understudy/core/api';
import { z } from 'zod';
import { openCollection } from '../remote';
import { collectionField, pageFields, tool } from './tool';

const oneRule = { collection: collectionField, id: idSchema.describe("The rule's id, from list_rules") };

// The schemas of all actions together would fill much of a model's context, so each is given when asked for.
const configField = z
  .record(z.string(), z.unknown())
  .optional()
  .describe("The action's settings; describe_action gives their schema");

/** A config can hold megabytes. */
function outlineOf({ config, key, createdAt, updatedAt, ...outline }: Rule): object {
  return outline;
}

export const ruleTools = [
  tool('describe_action', {
    title: 'Describe an action',
    description:
      "Gives the JSON Schema of an action's `config`, and the placeholders that bodies and headers may use. Call it before you write a rule with an action that you have not used.",
    effect: 'reads',
    input: z.strictObject({ action: actionNameSchema }),
    run: ({ action }) => ({
      role: isModifier(action) ? 'modifier: applies only if it is evaluated before the answer' : 'answer',
      config: z.toJSONSchema(CONFIG_SCHEMAS[action], { io: 'input', unrepresentable: 'any' }),
      placeholders: [...PLACEHOLDERS.values()].map(({ usage }) => usage),
      ...(action === 'mock' && { handlebarsHelpers: [...HELPERS.keys()] }),
    }),
  }),

  tool('list_rules', {
    title: 'List rules',
    description:
      'Lists rules in the order in which they are evaluated, without their `config`; get_rule has that.',
    effect: 'reads',
    input: z.strictObject({ collection: collectionField, ...pageFields }),
    async run({ collection, ...query }) {
      const { api, at } = await openCollection(collection);
      const { items, nextCursor } = await api.rules.list({ ...at, query });
      return { nextCursor, items: items.map(outlineOf) };
    },
  }),

  tool('get_rule', {
    title: 'Get a rule',
    description: 'Gives one rule with its `config`. Very long text is marked as cut: do not write that back.',
    effect: 'reads',
    input: z.strictObject(oneRule),
    async run({ collection, id }) {
      const { api, at } = await openCollection(collection);
      return api.rules.get({ ...at, id });
    },
  }),

  tool('create_rule', {
    title: 'Create a rule',
    description:
      'Adds a rule. Of the answers that match a request, the one with the highest `priority` wins; on a tie, the more specific path, then the older rule. For example: {"match": {"method": "POST", "path": "/v1/charges/:id/capture"}, "action": "mock", "config": {"status": 201, "body": {"paid": true}}}. To fail once and then work: "config": {"responses": [{"status": 503}, {"status": 200}]}. Read the answer\'s `warnings`, if it has any: such a rule does not do what it seems to.',
    effect: 'adds',
    input: ruleOutlineSchema.extend({ collection: collectionField, config: configField }),
    async run({ collection, config, ...outline }) {
      const { api, at } = await openCollection(collection);
      return api.rules.create({ ...at, body: { ...outline, config } });
    },
  }),

  tool('update_rule', {
    title: 'Change a rule',
    description:
      'Replaces the top-level fields given, so send `match` or `config` whole; null clears an optional field. The old content stays as a version, for rollback_rule. Pass the `version` that you read as `expectedVersion`, so as not to overwrite what someone changed meanwhile.',
    effect: 'overwrites',
    input: routes.rules.update.body.extend({ ...oneRule, config: configField }),
    async run({ collection, id, ...body }) {
      const { api, at } = await openCollection(collection);
      return api.rules.update({ ...at, id, body });
    },
  }),

  tool('delete_rule', {
    title: 'Delete a rule',
    description: 'Deletes a rule. To switch one off for a while, set `enabled` to false with update_rule.',
    effect: 'overwrites',
    input: z.strictObject(oneRule),
    async run({ collection, id }) {
      const { api, at } = await openCollection(collection);
      await api.rules.delete({ ...at, id });
      return { deleted: id };
    },
  }),

  tool('list_rule_versions', {
    title: "List a rule's versions",
    description: 'Gives what a rule said at each save, and who saved it, newest first.',
    effect: 'reads',
    input: z.strictObject({ ...oneRule, ...pageFields }),
    async run({ collection, id, ...query }) {
      const { api, at } = await openCollection(collection);
      const { items, nextCursor } = await api.rules.versions({ ...at, id, query });
      return { nextCursor, items };
    },
  }),

  tool('rollback_rule', {
    title: 'Roll a rule back',
    description:
      'Gives a rule the content of an earlier `version`, from list_rule_versions, as a new version.',
    effect: 'overwrites',
    input: routes.rules.rollback.body.extend(oneRule),
    async run({ collection, id, ...body }) {
      const { api, at } = await openCollection(collection);
      return api.rules.rollback({ ...at, id, body });
    },
  }),

  tool('explain_request', {
    title: 'Explain a request',
    description:
      'Says which rule would answer a request, which modifiers would apply, and on what field the closest other rules fail. Nothing is sent or changed. Use it when a request got an answer that you did not expect.',
    effect: 'reads',
    input: routes.explain.request.body.extend({ collection: collectionField }),
    async run({ collection, ...body }) {
      const { api, at } = await openCollection(collection);
      const { rule, modifiers, nearMisses } = await api.explain.request({ ...at, body });
      return { rule: rule && outlineOf(rule), modifiers: modifiers.map(outlineOf), nearMisses };
    },
  }),
];
