import type { Method, Services } from '../grpc/services';
import { REFLECTION_PACKAGES } from './built-in';
import { Codec } from './codec';
import { pathOf, readDefinitions } from './read-definitions';
import { Reflection } from './reflection';
import type { DefinitionFile } from './source-file';

const KINDS = {
  unary: 'unary',
  server_streaming: 'server-stream',
  client_streaming: 'client-stream',
  bidi_streaming: 'two-way',
} as const;

/** A bad file goes to `problems`, and the others still serve. Beyond the limits, the last are left out. */
export function readServices(definitionFiles: readonly DefinitionFile[]): Services {
  const { files, registry, problems } = readDefinitions(definitionFiles);
  const codec = new Codec(registry);
  const methods = new Map<string, Method>();
  const reflectionMethods = new Map<string, Method>();
  for (const service of files.flatMap(({ services }) => services)) {
    const isReflection =
      REFLECTION_PACKAGES.includes(service.file.proto.package) && service.name === 'ServerReflection';
    for (const method of service.methods) {
      const path = pathOf(method);
      const [input, output] = [codec.typeOf(method.input), codec.typeOf(method.output)];
      (isReflection ? reflectionMethods : methods).set(path, {
        path,
        kind: KINDS[method.methodKind],
        input,
        output,
      });
    }
  }

  const [reflectionMethod] = reflectionMethods.values();
  const status = registry.getMessage('google.rpc.Status');
  if (!reflectionMethod || !status) throw new Error('The built-in definitions are broken');
  const reflection = new Reflection(reflectionMethod, files, registry);
  return {
    methods,
    problems,
    status: codec.typeOf(status),
    reflectionMethods,
    reflect: (request) => reflection.answer(request),
  };
}
