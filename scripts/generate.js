// Writes the files that are derived from the source: the rules page and the config's JSON Schema.
import fs from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { jsonSchema } from '../src/config/schema.js';
import { LAYOUT_NAMES } from '../src/layouts/index.js';
import { configurableRuleIds, ruleGroups } from '../src/rules.js';

const sections = [...(await ruleGroups())].map(([title, rules]) => {
  const rows = rules.map(({ id, level, description }) => `| \`${id}\` | ${level} | ${description} |`);
  return `## ${title}\n\n| Rule | Default | When |\n| --- | --- | --- |\n${rows.join('\n')}`;
});
const rulesPage = `<!-- Written by \`npm run generate\` from the rules that src/rules.ts lists. -->

# Rules

Every finding carries one of these IDs. Set \`rules: { <id>: error | warning | notice | off }\` in the
[config](configuration.md) to change a level. Those under "Cannot judge" are fixed, and exit with 2.

${sections.join('\n\n')}
`;

for (const [filepath, text] of [
  ['docs/rules.md', rulesPage],
  ['schema.json', JSON.stringify(jsonSchema({ layouts: LAYOUT_NAMES, rules: await configurableRuleIds() }), null, 2)],
]) {
  fs.writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
