export type Severity = 'error' | 'warning' | 'notice';
export type RuleLevel = Severity | 'off';

type Catalogue = Readonly<Record<string, readonly [level: RuleLevel, when: string]>>;

/** With one of these there is no verdict to give, so no config can change their level. */
export const FATAL_RULES = {
  usage: ['error', 'A flag, argument or Action input is wrong.'],
  'config-invalid': ['error', 'The config file has a wrong key or value, or is not YAML.'],
  'specs-not-found': ['error', 'No layout was found, or it defines no case to verify.'],
  'spec-unreadable': ['error', 'A spec document cannot be read or decoded.'],
  'results-not-found': ['error', 'No test report was found, or a pattern matched none.'],
  'limit-exceeded': ['error', 'A file or a pull request is over a documented limit.'],
  'git-failed': ['error', 'A ref does not exist, or git could not read the history.'],
  'github-failed': ['error', 'A GitHub call failed, or its answer was cut short.'],
  'write-failed': ['error', 'A file could not be written, or is already there.'],
  'internal-error': ['error', 'speclatch hit a fault of its own.'],
} as const satisfies Catalogue;

const READING = {
  'case-duplicate': ['warning', 'One ID defines two different cases. They count once.'],
  'case-unread': ['warning', 'Something that looks like a case definition was not counted.'],
  'layout-empty': ['warning', 'A folder looks like a layout or a proposal, but nothing was read from it.'],
} as const satisfies Catalogue;

const VERIFY = {
  'case-missing': ['error', 'A required case has no test result.'],
  'case-failed': ['error', 'A test of a case failed, whether or not the case is required.'],
  'case-skipped': ['error', 'Every test of a required case was skipped.'],
  'test-failed': ['error', 'A test or suite that is linked to no case failed.'],
  'result-invalid': ['error', 'A JSONL line or a report is broken or cut off. The rest is still read.'],
  'result-stale': ['error', 'Action only: a report is committed, and nothing has written it since the checkout.'],
  'threshold-missed': ['error', 'Coverage or pass rate is under its minimum, and no other error says why.'],
  'case-flaky': ['warning', 'A test failed, then passed on a retry.'],
  'id-unknown': ['warning', 'A result or a test cites an ID that no spec defines.'],
  'id-ambiguous': ['warning', 'Several specs define the cited ID, so none gets the credit.'],
  'scenario-mismatch': ['warning', 'The `scenario` of a JSONL line contradicts its ID.'],
  'criterion-untraced': ['warning', 'An acceptance criterion links no case, or one that does not exist.'],
  'base-unknown': ['warning', 'Action only: the change could not be read, so every case is required.'],
} as const satisfies Catalogue;

const GATE = {
  'file-unmapped': ['error', 'No linked proposal could cover a code file.'],
  'approval-needed': [
    'error',
    'A proposal, a file or a chore waits for approval. Alone, it makes the verdict pending.',
  ],
  'commit-format': ['error', 'A commit or the title is not a Conventional Commit of an allowed type.'],
  'commit-ref': ['error', 'A commit in a change with code names no proposal, scenario, case or task.'],
  'conflict-marker': ['error', 'The change adds a full set of conflict markers to a file that is not Markdown.'],
  'commit-length': ['warning', 'A commit header is over 72 characters.'],
  'spec-edited-directly': ['warning', 'A living spec changed with no proposal linked.'],
  'approval-ignored': ['notice', 'A review, a receipt or an exemption does not count. The message says why.'],
  'gate-lifted': ['notice', 'A waiver or an exempt author lifts the gate. The message says who and why.'],
  'branch-name': ['off', 'The branch starts with no usual prefix, such as `feat/`, and is not a proposal ID.'],
} as const satisfies Catalogue;

const PROPOSALS = {
  'open-question': ['error', "A proposal has an unanswered question. In a change's `design.md` it is a warning."],
  'blank-unfilled': ['error', 'A `[FILL IN: …]` blank from `speclatch new` is still there.'],
  'front-matter-invalid': ['error', 'Front matter is not YAML, or its `paths` or `mapping` is not a list of paths.'],
  'mapping-invalid': ['error', 'A declared path is absolute or leaves the repository.'],
  'tasks-open': ['error', '`archive` only: the proposal has unticked tasks.'],
} as const satisfies Catalogue;

const DELTAS = {
  'delta-missing': ['error', 'An OpenSpec change has no delta, and `.openspec.yaml` does not set `skip_specs`.'],
  'delta-malformed': ['error', 'A delta has no operation, an empty section, half a rename or a misplaced file.'],
  'delta-conflict': ['error', 'One name is in conflicting sections, or an added name is already taken.'],
  'delta-target-missing': ['error', 'A delta modifies, removes or renames something that the living spec lacks.'],
  'delta-drops-scenario': ['error', 'An OpenSpec MODIFIED requirement leaves out a living scenario.'],
  'requirement-empty': ['error', 'A requirement has no text.'],
  'requirement-no-scenario': ['error', 'An OpenSpec requirement has no scenario.'],
  'requirement-duplicate': ['error', 'A spec or a delta section has one requirement name twice.'],
  'artifact-missing': ['error', 'A spec-driven change lacks one of its four documents, or it is empty.'],
  'testing-tasks': ['error', 'A spec-driven Testing section lacks a lint task or a unit test task with a command.'],
  'requirement-no-keyword': ['warning', 'A requirement has no RFC 2119 keyword. OpenSpec wants SHALL or MUST.'],
  'delta-no-previously': ['warning', 'A spec-driven MODIFIED requirement has no `Previously:` line.'],
  'delta-no-reason': ['warning', 'A spec-driven REMOVED requirement has no `Reason:` line.'],
  'mapping-missing': ['warning', 'A spec-driven spec maps a file that does not exist.'],
  'roadmap-drift': ['warning', "A milestone's declared state disagrees with the archive."],
} as const satisfies Catalogue;

const SPEC_KIT = {
  'clarifications-many': ['warning', 'A spec has over three open clarifications.'],
  'outcome-unmeasured': ['warning', 'A success criterion has no number.'],
  'placeholder-left': ['warning', "One of the template's placeholders is still there."],
} as const satisfies Catalogue;

const NINE_SECTIONS = {
  'score-low': ['error', 'The score is under `lint.minScore`, or under 80 with `--strict`.'],
  'requirement-no-criterion': ['warning', 'No acceptance criterion cites a functional requirement.'],
  'requirement-unmeasured': ['warning', 'A non-functional requirement has no number.'],
  'criterion-no-steps': ['warning', 'An acceptance criterion has no Given, When and Then.'],
  'criterion-no-requirement': ['warning', 'An acceptance criterion cites no requirement.'],
  'criterion-vague': ['warning', 'An acceptance criterion uses a word that no test can check, such as "quickly".'],
} as const satisfies Catalogue;

const TC_REGISTRY = {
  'evidence-missing': ['warning', 'A test case has no `Evidence:` line.'],
  'evidence-not-found': ['warning', 'Evidence names no file that exists.'],
  'tc-out-of-sync': ['warning', 'The feature document, the dashboard and the tests do not all have an ID.'],
} as const satisfies Catalogue;

const FEATURE_CARDS = {
  'card-too-large': ['warning', 'A card has over 7 acceptance checks.'],
  'roadmap-too-large': ['warning', 'The roadmap has over 10 features.'],
  'dependency-unknown': ['warning', 'A feature depends on one that the roadmap lacks.'],
  'dependency-circular': ['warning', 'A feature depends on itself, directly or through others.'],
  'done-unticked': ['warning', 'A feature is marked done, but its card has unticked checks.'],
} as const satisfies Catalogue;

const OPENLOGOS = {
  'scenario-duplicate': ['warning', 'Two scenarios have one ID.'],
  'scenario-no-pain-point': ['warning', 'A scenario traces to no pain point, such as `P01`.'],
  'scenario-no-priority': ['warning', 'A scenario has no priority, such as `P0`.'],
  'scenario-no-criteria': ['warning', 'A P0 or P1 scenario lacks a normal or an exception GIVEN/WHEN/THEN.'],
  'scenario-no-cases': ['warning', 'A P0 or P1 scenario has no test cases.'],
  'wont-do-missing': ['warning', "The requirements have no won't-do list."],
  'diagram-step': ['warning', 'An arrow in a sequence diagram has no `Step N:`.'],
  'table-no-primary-key': ['warning', 'A table has no primary key.'],
  'table-no-audit-columns': ['warning', 'A table lacks `created_at` or `updated_at`.'],
  'table-no-comment': ['warning', 'A table has no comment.'],
  'foreign-key-unindexed': ['warning', 'No index starts with a foreign key column.'],
  'money-not-integer': ['warning', 'A money column is a float or a decimal.'],
} as const satisfies Catalogue;

/** The sections of the generated rules page. */
export const RULE_GROUPS: Readonly<Record<string, Catalogue>> = {
  'Reading specs': READING,
  Verify: VERIFY,
  Gate: GATE,
  'Lint: every proposal': PROPOSALS,
  'Lint: openspec and spec-driven': DELTAS,
  'Lint: spec-kit': SPEC_KIT,
  'Lint: single-file with nine sections': NINE_SECTIONS,
  'Lint: tc-registry': TC_REGISTRY,
  'Lint: feature-cards': FEATURE_CARDS,
  'Lint: openlogos': OPENLOGOS,
  'Cannot judge': FATAL_RULES,
};

export const RULES = {
  ...READING,
  ...VERIFY,
  ...GATE,
  ...PROPOSALS,
  ...DELTAS,
  ...SPEC_KIT,
  ...NINE_SECTIONS,
  ...TC_REGISTRY,
  ...FEATURE_CARDS,
  ...OPENLOGOS,
  ...FATAL_RULES,
};

export type RuleId = keyof typeof RULES;
export type FatalRuleId = keyof typeof FATAL_RULES;
export type RuleLevels = Readonly<Partial<Record<string, RuleLevel>>>;
