import fc from 'fast-check';
import { DEFAULTS } from '../../src/config/config.js';
import { sha256 } from '../../src/files/hash.js';
import { findSpecs } from '../../src/layouts/inventory.js';
import { loadProposals } from '../../src/layouts/load-proposals.js';
import { SEEDED } from '../support/commands.js';
import { memoryTree, read, ROOT } from '../support/folders.js';

const { pieces, digests } = JSON.parse(read(ROOT, 'test/fixtures/stored/generated-digests.v1.json'));

async function proposalOf(text, tasks = text) {
  const tree = memoryTree({ 'openspec/changes/a/proposal.md': text, 'openspec/changes/a/tasks.md': tasks });
  return (await loadProposals(tree, findSpecs(tree, DEFAULTS).proposals)).proposals[0];
}

test('a thousand odd documents keep the digests that format 1 gave them', async () => {
  const documentAt = (seed) =>
    [...Buffer.from(sha256(String(seed)), 'hex').subarray(0, 14)].map((byte) => pieces[byte % pieces.length]).join('');
  const now = await Promise.all(
    digests.map(async (_, seed) => (await proposalOf(documentAt(seed))).digest.slice(0, 6)),
  );
  expect(now).toEqual(digests);
});

test('a tasks file cannot widen the scope without changing the digest', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), async (parts) => {
      const [plain, edited] = [await proposalOf('# A', ''), await proposalOf('# A', parts.join(''))];
      expect(edited.namedPaths.length > 0 && edited.digest === plain.digest).toBe(false);
    }),
    { ...SEEDED, numRuns: 500 },
  ));
