import { pullRequest } from '../support/approvals.js';

const FILE = 'logos/resources/api/cards.yaml';
const API = `openapi: 3.0.3
paths:
  /refunds: { get: { responses: { '200': { description: ok } } } }
  /cards:
    post:
      parameters: [{ name: dry, in: query, required: false }]
      requestBody: { content: { application/json: { schema: { type: object, properties: { owner: { type: string } } } } } }
      responses: { '200': { description: ok, content: { application/json: { schema: { $ref: '#/components/schemas/Card' } } } } }
components: { schemas: { Card: { type: object, properties: { id: { type: string }, balance: { type: number } } } } }
`;

test.each([
  [/ {2}\/refunds.*\n/, '', 'removed operation GET /refunds'],
  [', balance: { type: number }', '', 'POST /cards: removed property `balance`'],
  ['required: false', 'required: true', '`dry`'],
  ['[{ name: dry', '[{ name: key, in: header, required: true }, { name: dry', '`key`'],
  ['properties: { owner', 'required: [owner], properties: { owner', 'required'],
  ['[{ name: dry', '[{ name: key, in: header }, { name: dry', undefined],
  ['id: { type: string }', 'id: { type: string }, colour: { type: string }', undefined],
  ['description: ok', 'description: fine', undefined],
])('changing %s to "%s"', async (from, to, words) => {
  const pull = pullRequest({ [FILE]: API });
  pull.push('docs: edit', { [FILE]: API.replace(from, to) });
  const found = (await pull.judge()).findings.map(({ rule, message }) => [rule, message]);
  expect(found).toEqual(words ? [['contract-breaking', expect.stringContaining(words)]] : []);
});

const CARD = 'logos/resources/api/schemas/card.yaml';
const SPLIT = {
  [FILE]: API.replace('#/components/schemas/Card', './schemas/card.yaml'),
  [CARD]: 'properties: { id: {}, balance: {} }',
};
const SWAGGER = `swagger: '2.0'
paths: { /cards: { get: { responses: { '200': { schema: { $ref: '#/definitions/Card' } } } } } }
definitions: { Card: { properties: { id: {}, balance: {} } } }
`;
const MOVED = FILE.replace('cards', 'shop');

test.each([
  ['a field in another file', SPLIT, { [CARD]: 'properties: { id: {} }' }, '`balance`'],
  ['a new field there', SPLIT, { [CARD]: 'properties: { id: {}, balance: {}, more: {} }' }, undefined],
  ['Swagger 2', { [FILE]: SWAGGER }, { [FILE]: SWAGGER.replace(', balance: {}', '') }, '`balance`'],
  ['deleting the contract', { [FILE]: API }, { [FILE]: null }, '/refunds'],
  ['moving it', { [FILE]: API }, { [FILE]: null, [MOVED]: API }, undefined],
  ['moving it and a field', { [FILE]: API }, { [FILE]: null, [MOVED]: API.replace('balance', 'sum') }, '`balance`'],
])('%s', async (_, before, after, words) => {
  const pull = pullRequest({ 'logos/resources/api/other.yaml': 'openapi: 3.0.3', ...before });
  pull.push('docs: edit', after);
  const found = (await pull.judge()).findings.map(({ rule, message }) => [rule, message]);
  expect(found).toEqual(words ? [['contract-breaking', expect.stringContaining(words)]] : []);
});
