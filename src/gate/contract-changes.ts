import { apiCompare, type Diff } from 'api-smart-diff';
import { unique, valueAt } from '../model/collections.js';

/** The library also counts a removed parameter as breaking, and a removed optional response field as harmless. */
function breaksClients({ action, path, after }: Diff): boolean {
  const [top, , , part] = path;
  if (top !== 'paths') return false;
  if (path.length <= 3)
    return action === 'remove' && /^(?:get|put|post|delete|options|head|patch|trace)$/.test(String(path[2] ?? 'get'));
  const [parent, last] = path.slice(-2);
  if (part === 'responses') return action === 'remove' && (parent === 'properties' || last === 'properties');
  if (action === 'remove') return false;
  const isRequired = (input: unknown): boolean => valueAt(input, 'required') === true;
  return parent === 'required' || (last === 'required' && after !== false) || [after].flat().some(isRequired);
}

/** The removed operations and response fields, and the newly required inputs, between two OpenAPI documents. */
export const breakingChanges = (before: unknown, after: unknown): string[] =>
  unique(
    apiCompare(before, after)
      .diffs.filter(breaksClients)
      .map(({ path, description, action }) => {
        const operation = `${String(path[2] ?? '').toUpperCase()} ${String(path[1] ?? '')}`.trim();
        const what = (description ?? `${action} ${path.slice(3).join('.')}`).replace(/^\[(\w+)\]/, (_, verb: string) =>
          verb.toLowerCase(),
        );
        return path.length <= 3 && description ? what : `${operation}: ${what}`;
      }),
  );
