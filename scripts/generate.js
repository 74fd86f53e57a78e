// Writes the files that are derived from the source: the rules page and the config's JSON Schema.
import fs from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { jsonSchema } from '../src/config/schema.js';
import { RULE_GROUPS } from '../src/model/rules.js';

const sections = Object.entries(RULE_GROUPS).map(([title, rules]) => {
  const rows = Object.entries(rules).map(([id, [level, when]]) => `| \`${id}\` | ${level} | ${when} |`);
  return `## ${title}\n\n| Rule | Default | When |\n| --- | --- | --- |\n${rows.join('\n')}`;
});
const rulesPage = `<!-- Written by \`npm run generate\` from src/model/rules.ts. -->

# Rules

Every finding carries one of these IDs. Set \`rules: { <id>: error | warning | notice | off }\` in the
[config](configuration.md) to change a level. Those under "Cannot judge" are fixed, and exit with 2.

${sections.join('\n\n')}
`;

for (const [filepath, text] of [
  ['docs/rules.md', rulesPage],
  ['schema.json', JSON.stringify(jsonSchema(), null, 2)],
]) {
  fs.writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
