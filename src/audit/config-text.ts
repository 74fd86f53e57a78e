import { isDeepStrictEqual } from 'node:util';
import { DEFAULTS, type Config } from '../config/config.js';
import { valueAt } from '../model/collections.js';
import { pluralize } from '../model/text.js';
import type { FittedConfig } from './fit-config.js';
import { relax } from './relaxations.js';

/** Quoted unless YAML is sure to read it as the same word. */
const scalar = (value: unknown): string =>
  typeof value === 'string' && /^(?!(?:true|false|null)$)[a-z][\w-]*$/.test(value) ? value : JSON.stringify(value);
const yaml = (value: unknown): string => (Array.isArray(value) ? `[${value.map(scalar).join(', ')}]` : scalar(value));

/** The settings of `config` that differ from the defaults, and the fitted lines with what each costs. */
export function configText(config: Config, { relaxations, failures }: FittedConfig, total: number): string {
  const { roots, layouts, enforcement, ...sections } = relax(config, relaxations);
  const linesOf = (values: object, defaults: unknown, section?: string): string[] =>
    Object.entries(values)
      .filter(([key, value]) => value !== undefined && !isDeepStrictEqual(value, valueAt(defaults, key)))
      .map(([key, value]) => {
        const line = relaxations.find((each) => each.section === section && each.key === key);
        const comment = line ? `${line.cost} Without it, ${line.saves} more would fail.` : 'As in your config.';
        return `${key}: ${yaml(value)} # ${comment}`;
      });
  const lines = [
    ...linesOf({ root: roots.map((root) => root || '.'), layouts }, { root: ['.'], layouts: DEFAULTS.layouts }),
    ...Object.entries(sections).flatMap(([name, values]) => {
      const own = linesOf(values, valueAt(DEFAULTS, name), name);
      return own.length > 0 ? [`${name}:`, ...own.map((line) => `  ${line}`)] : [];
    }),
  ];
  return [
    `# Fitted by speclatch audit. ${failures} of the last ${pluralize(total, 'landing')} would still fail.`,
    ...(enforcement === 'report' ? ['# Unlike your config, this one blocks.'] : []),
    ...(lines.length > 0
      ? lines
      : [
          failures > 0
            ? '# No setting that is worth its cost would change that.'
            : '# The defaults fit: no setting is needed.',
        ]),
    '',
  ].join('\n');
}
