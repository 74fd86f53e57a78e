// The least that linking through source can cost: load the grammar and parse each test file.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import treeSitter from '@vscode/tree-sitter-wasm';

await treeSitter.Parser.init();
const grammar = createRequire(import.meta.url).resolve('@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm');
const parser = new treeSitter.Parser().setLanguage(await treeSitter.Language.load(grammar));
const folder = `${process.argv[2]}/test`;
for (const file of fs.readdirSync(folder)) parser.parse(fs.readFileSync(`${folder}/${file}`, 'utf8')).delete();
