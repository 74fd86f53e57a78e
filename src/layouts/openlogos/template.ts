import { inferredList, NO_NEW_BEHAVIOUR, REVERSED_STATUS, RISKS, UNKNOWN } from '../shared/reversed.js';
import { BEHAVIOUR, blank, datedName, inFolder, paragraphs, PATHS, TASK, WHAT, WHY } from '../shared/template.js';
import type { NewProposalDetails, Template } from '../template.js';

const folderOf = (details: NewProposalDetails): string => `logos/changes/${datedName(details) ?? details.slug}`;
const TABLE_HEAD = '| ID | Description |\n| --- | --- |';

/** `S07`: one more than the highest scenario that has cases or requirements. */
function nextScenario({ documents }: NewProposalDetails): string {
  const numbers = documents.flatMap(({ text }) =>
    [...text.matchAll(/\bS(\d{2,3})\b/g)].map(([, digits]) => Number(digits)),
  );
  return `S${String(numbers.reduce((a, b) => Math.max(a, b), 0) + 1).padStart(2, '0')}`;
}

export const template: Template = {
  keepsVerb: true,
  reads: {
    folders: ['logos'],
    files: /^logos\/(?!changes\/archive\/).*(?:test[-_ ]cases|1-product-requirements\/.*)\.md$/i,
  },
  files: (details) =>
    inFolder(folderOf(details), {
      'proposal.md': paragraphs(
        PATHS,
        `# Change Proposal: ${details.title}`,
        '## Reason',
        WHY,
        '## Scope',
        `- Scenarios: ${blank('those it adds or changes, such as S01')}`,
        '## Summary',
        WHAT,
      ),
      'tasks.md': paragraphs(
        '# Tasks',
        `- [ ] Write its deltas, in folders that mirror logos/resources\n- [ ] ${TASK}`,
      ),
      [`deltas/test/${details.slug}-test-cases.md`]: paragraphs(
        `## ADDED — ${details.title}`,
        `${TABLE_HEAD}\n| ${blank('a new ID')} | ${BEHAVIOUR} |`,
      ),
      ...Object.fromEntries(['prd', 'api', 'database', 'scenario'].map((folder) => [`deltas/${folder}/.gitkeep`, ''])),
    }),
  // A case counts only once it is in logos/resources, and a question only in the proposal.
  reversed(details, criteria) {
    const scenario = nextScenario(details);
    const idOf = (number: number): string => `UT-${scenario}-${String(number).padStart(2, '0')}`;
    return {
      [`${folderOf(details)}/proposal.md`]: paragraphs(
        `# Change Proposal: ${details.title}`,
        REVERSED_STATUS,
        '## Reason',
        UNKNOWN,
        '## Summary',
        NO_NEW_BEHAVIOUR,
        inferredList(criteria, (number) => `- ${idOf(number)}:`),
        RISKS,
      ),
      [`logos/resources/test/${scenario}-test-cases.md`]: paragraphs(
        `# ${scenario}: ${details.title}`,
        [TABLE_HEAD, ...criteria.map(({ title }, index) => `| ${idOf(index + 1)} | ${title} |`)].join('\n'),
      ),
    };
  },
};
