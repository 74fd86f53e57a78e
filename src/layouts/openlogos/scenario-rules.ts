import { baseName } from '../../files/tree.js';
import { blocksIn, headingsOf, linesOf, sourceOf } from '../../markdown/document.js';
import { normalizeLabel, plainText, splitCells } from '../../markdown/inline.js';
import { groupBy, memoizeWeakly, unique } from '../../model/collections.js';
import type { Block, Document } from '../../model/document.js';
import type { FileLocation } from '../../model/finding.js';
import {
  locationIn,
  problem,
  type LayoutCheck,
  type LayoutContext,
  type LintRule,
  type Problem,
} from '../lint-rule.js';
import { withoutLeadIn } from '../shared/definitions.js';
import { referenceUnknownRule } from '../shared/reference-rules.js';

export const REQUIREMENTS_FILE = /^logos\/resources\/prd\/1-product-requirements\/.*\.md$/i;
export const DIAGRAM_FILE = /^logos\/resources\/prd\/3-technical-plan\/2-scenario-implementation\/.*\.md$/i;

/** `S01` or `S01.1`, but not the `S01` of `S01-AC-01` */
const SCENARIO_ID = /^(?:(?:scenario|场景) ?)?(S\d+(?:\.\d+)?)(?![\w.-])/i;
const PAIN_POINT = /\bP\d{2,}\b/;
const PRIORITY = /\bP(\d)\b/;
const KINDS = [
  ['normal', /^(?:normal|happy|正常)/],
  ['exception', /^(?:exception|error|abnormal|异常|異常)/],
] as const;
const WONT_DO = /won['’]?t[ -]?(?:do|have)|will not do|out of scope|non-?goals|不做/;
/** `A->>B: text`, with any of Mermaid's arrows. */
const ARROW = /^\s*[^\s:%]+? ?--?(?:>>|>|x|\))[+-]? ?[^:]+:(.*)/;

interface Mention {
  readonly id: string;
  readonly document: Document;
  readonly block: Block;
}

/** A scenario, put together from its row in the overview table and its own section. */
interface Scenario extends FileLocation {
  readonly id: string;
  readonly text: string;
  readonly mentions: readonly Mention[];
  readonly isCore: boolean;
}

const requirementDocuments = ({ documents }: LayoutContext): Document[] =>
  documents.filter(({ name }) => REQUIREMENTS_FILE.test(name));

const scenariosOf = memoizeWeakly((context: LayoutContext): Scenario[] => {
  const mentions = requirementDocuments(context).flatMap((document) =>
    document.outline.blocks.flatMap((block) => {
      const lead = block.kind === 'heading' ? block.text : block.kind === 'row' ? splitCells(block.text)[0] : undefined;
      const id = SCENARIO_ID.exec(plainText(lead ?? ''))?.[1]?.toUpperCase();
      return id === undefined ? [] : { id, document, block };
    }),
  );
  const byId = groupBy(mentions, ({ id }) => id);
  const textOf = (id: string): string =>
    byId
      .get(id)
      ?.map(({ document, block }) => sourceOf(document, block))
      .join('\n') ?? '';
  return [...byId].map(([id, own]) => {
    const { document, block } = own.reduce((best, next) =>
      best.block.kind === 'row' && next.block.kind === 'heading' ? next : best,
    );
    // A sub-scenario has its parent's pain point and priority unless it states its own.
    const text = `${textOf(id)}\n${id.includes('.') ? textOf(id.split('.')[0] ?? '') : ''}`;
    return { id, text, mentions: own, isCore: Number(PRIORITY.exec(text)?.[1]) <= 1, ...locationIn(document, block) };
  });
});

const perScenario =
  (rule: (scenario: Scenario, context: LayoutContext) => Problem[]): LayoutCheck =>
  (context) =>
    scenariosOf(context).flatMap((scenario) => rule(scenario, context));

export const scenarioDuplicate: LintRule = {
  id: 'scenario-duplicate',
  level: 'warning',
  description: 'Two scenarios have one ID.',
  checkLayout: perScenario(({ id, mentions }) =>
    [
      ...groupBy(mentions, ({ document, block }) =>
        block.kind === 'heading' ? '' : `${document.path}:${block.section?.line ?? 0}`,
      ).values(),
    ]
      .flatMap((alike) => alike.slice(1))
      .map(({ document, block }) =>
        problem(`Another scenario is already ${id}. Give this one its own ID.`, locationIn(document, block)),
      ),
  ),
};

export const scenarioNoPainPoint: LintRule = {
  id: 'scenario-no-pain-point',
  level: 'warning',
  description: 'A scenario traces to no pain point, such as `P01`.',
  checkLayout: perScenario((scenario) =>
    PAIN_POINT.test(scenario.text)
      ? []
      : [problem(`${scenario.id} traces to no pain point. Name the one it solves, such as P01.`, scenario)],
  ),
};

export const scenarioNoPriority: LintRule = {
  id: 'scenario-no-priority',
  level: 'warning',
  description: 'A scenario has no priority, such as `P0`.',
  checkLayout: perScenario((scenario) =>
    PRIORITY.test(scenario.text) ? [] : [problem(`${scenario.id} has no priority. Give it P0, P1 or P2.`, scenario)],
  ),
};

export const scenarioNoCriteria: LintRule = {
  id: 'scenario-no-criteria',
  level: 'warning',
  description: 'A P0 or P1 scenario lacks a normal or an exception GIVEN/WHEN/THEN.',
  checkLayout: perScenario((scenario) => {
    const criteria = scenario.mentions.flatMap(({ document, block }) =>
      blocksIn(document, block).filter((inner) =>
        /GIVEN[\s\S]*WHEN[\s\S]*THEN/i.test(inner.kind === 'heading' ? sourceOf(document, inner) : ''),
      ),
    );
    return KINDS.filter(
      ([, label]) => scenario.isCore && !criteria.some(({ text }) => label.test(normalizeLabel(text))),
    ).map(([kind]) =>
      problem(
        `${scenario.id} has no ${kind} criterion. Add a heading "${kind}: …" with GIVEN, WHEN and THEN.`,
        scenario,
      ),
    );
  }),
};

export const scenarioNoCases: LintRule = {
  id: 'scenario-no-cases',
  level: 'warning',
  description: 'A P0 or P1 scenario has no test cases.',
  checkLayout: perScenario((scenario, { cases }) => {
    const stem = scenario.id.split('.')[0] ?? '';
    if (!scenario.isCore || cases.some(({ group }) => group.split('.')[0] === stem)) return [];
    return [
      problem(`${scenario.id} has no test cases. Write them in logos/resources/test/${stem}-test-cases.md.`, scenario),
    ];
  }),
};

export const wontDoMissing: LintRule = {
  id: 'wont-do-missing',
  level: 'warning',
  description: "The requirements have no won't-do list.",
  checkLayout: (context) => {
    const documents = requirementDocuments(context);
    if (!documents[0] || documents.flatMap(headingsOf).some(({ text }) => WONT_DO.test(text.toLowerCase()))) return [];
    return [
      problem(
        'The requirements do not say what is left out. Add a "Won\'t Do" section.',
        locationIn(documents[0], { line: 1 }),
      ),
    ];
  },
};

export const diagramStep: LintRule = {
  id: 'diagram-step',
  level: 'warning',
  description: 'An arrow in a sequence diagram has no `Step N:`.',
  checkLayout: ({ documents }) =>
    documents
      .filter(({ name }) => DIAGRAM_FILE.test(name))
      .flatMap((document) =>
        document.outline.fences
          .filter(({ text }) => text.includes('sequenceDiagram'))
          .flatMap((fence) =>
            fence.text
              .split('\n')
              .map((text, index) => ({ label: ARROW.exec(text.slice(0, 300))?.[1], line: fence.line + 1 + index })),
          )
          .filter(({ label }) => label !== undefined && !/^\s*Step ?\d[\w.]* ?[:：]/i.test(label))
          .map((arrow) =>
            problem(
              'Start this arrow\'s text with "Step N:", so that test cases can refer to it.',
              locationIn(document, arrow),
            ),
          ),
      ),
};

/** A pain point is defined by a heading, an item or a row that starts with its ID. */
function unknownPainPoints(context: LayoutContext): Problem[] {
  const defined = requirementDocuments(context)
    .flatMap(({ outline }) => linesOf(outline.blocks))
    .flatMap(({ text }) => /^(?:(?:pain point|痛点) ?)?(P\d{2,})\b/i.exec(withoutLeadIn(text))?.[1] ?? []);
  return (defined.length > 0 ? scenariosOf(context) : []).flatMap((scenario) =>
    // `P95` and `P99` are percentiles.
    unique(scenario.text.match(/\bP(?!50|75|9[059])\d{2,}\b/g) ?? [])
      .filter((id) => !defined.includes(id))
      .map((id) =>
        problem(`${scenario.id} traces to ${id}, which is no pain point. Correct the ID, or add it.`, scenario),
      ),
  );
}

function unknownScenarios(context: LayoutContext): Problem[] {
  const numberOf = (id: string): number => parseInt(id.slice(1));
  const defined = new Set(scenariosOf(context).map(({ id }) => numberOf(id)));
  const firstCases = [...groupBy(context.cases, ({ group }) => baseName(group))];
  return (defined.size > 0 ? firstCases : []).flatMap(([id, [first]]) =>
    /^S\d/.test(id) && !defined.has(numberOf(id))
      ? problem(
          `These cases are of ${id}, which the requirements do not have. Correct their IDs, or add the scenario.`,
          first,
        )
      : [],
  );
}

export const referenceUnknown: LintRule = {
  ...referenceUnknownRule,
  checkLayout: (context) => [...unknownPainPoints(context), ...unknownScenarios(context)],
};
