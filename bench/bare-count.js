// The baseline for verify: it reads the same files, and only counts the results whose ID is in a table.
import { readdirSync, readFileSync } from 'node:fs';

const at = (path) => `${process.argv[2]}/logos/resources/${path}`;
const known = new Set();
for (const name of readdirSync(at('test'))) {
  for (const [, id] of readFileSync(at(`test/${name}`), 'utf8').matchAll(/^\| ([^ ]+) \|/gm)) known.add(id);
}
const lines = readFileSync(at('verify/test-results.jsonl'), 'utf8').split('\n');
console.log(lines.reduce((count, line) => count + Number(line !== '' && known.has(JSON.parse(line).id)), 0));
