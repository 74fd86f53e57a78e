import { declaredPathsOf } from '../layouts/parts/declared-paths.js';
import { boxesOf } from '../layouts/parts/tasks.js';
import { MILESTONE_FILE, milestoneOf } from '../layouts/spec-driven.js';
import { enclosing } from '../markdown/document.js';
import { finding, type Finding } from '../model/finding.js';
import { isOutside, outsidePaths, placeOf } from './proposal-rules.js';
import { at, documentNamed, type LivingRule, type ProposalRule, type SiteContext } from './rule.js';

const ARTIFACTS = ['proposal.md', 'design.md', 'tasks.md', 'questions.md'];
const COMMAND = /`[^`]+`|\b(?:npm|pnpm|yarn|bun|node|bash|sh|pytest|jest|vitest|go|cargo|make|uv|poetry)\b/;
const TESTING_TASKS = [
  ['a lint, validate, typecheck or build task', /\b(?:lint|validat|type-?check|build)/i],
  ['a unit test task', /\bunit[ -]tests?\b/i],
] as const;

export const artifactMissing: ProposalRule = ({ proposal }) =>
  ARTIFACTS.filter(
    (artifact) => !proposal.documents.some(({ name, text }) => name.toLowerCase() === artifact && text.trim()),
  ).map((artifact) =>
    finding('artifact-missing', `${proposal.id} has no ${artifact}, or it is empty. Write it.`, {
      file: proposal.file,
      line: 1,
    }),
  );

export const testingTasks: ProposalRule = ({ proposal }) => {
  const document = documentNamed(proposal, /^tasks\.md$/i);
  if (!document?.text.trim()) return [];
  const tasks = boxesOf(document.outline.blocks).filter((box) => enclosing(box, /^testing$/));
  return TESTING_TASKS.filter(([, kind]) => !tasks.some(({ text }) => kind.test(text) && COMMAND.test(text))).map(
    ([wanted]) =>
      finding(
        'testing-tasks',
        `Add ${wanted} that names its command under "## Testing".`,
        at(document, tasks[0]?.section ?? { line: 1 }),
      ),
  );
};

export const livingMappings: LivingRule = (document, hasFile) => {
  const { paths, findings } = declaredPathsOf([document]);
  const root = document.path.slice(0, document.path.indexOf('.spec-driven/'));
  const missing = paths.filter(
    (path) => !isOutside(path) && !/[*?{]/.test(path) && !hasFile(path) && !hasFile(root + path),
  );
  return [
    ...findings,
    ...outsidePaths(document),
    ...missing.map((path) =>
      finding('mapping-missing', `${path} does not exist. Correct the mapping, or remove it.`, placeOf(document, path)),
    ),
  ];
};

export const mappingMissing: ProposalRule = ({ proposal: { documents }, hasFile }) =>
  documents
    .filter(({ name }) => /^specs\/.*\.md$/i.test(name))
    .flatMap((document) => livingMappings(document, hasFile))
    .filter(({ rule }) => rule === 'mapping-missing');

export const roadmapDrift = ({ documents, refs }: Pick<SiteContext, 'documents' | 'refs'>): Finding[] => {
  const archived = new Set(refs.filter((ref) => ref.archived).map(({ name }) => name));
  return documents
    .filter(({ name }) => MILESTONE_FILE.test(name))
    .flatMap((document) => {
      const { status, changes } = milestoneOf(document);
      const isDone = changes.every(({ name }) => archived.has(name));
      const claims = [
        ...changes.map((change) => ({ ...change, isDone: archived.has(change.name), fact: 'it is' })),
        ...(status && changes.length > 0
          ? [{ ...status, name: 'The milestone', isDone, fact: 'its changes are' }]
          : []),
      ];
      return claims
        .filter((claim) => claim.state !== undefined && (claim.state === 'complete') !== claim.isDone)
        .map((claim) => {
          const message = `${claim.name} is declared ${claim.state ?? ''}, but ${claim.fact} ${claim.isDone ? '' : 'not '}archived. Correct "Declared:".`;
          return finding('roadmap-drift', message, at(document, claim));
        });
    });
};
