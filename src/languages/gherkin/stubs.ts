import { prefixLines, stubName, usualFolder, type Stub, type StubFormat } from '../stub.js';

const KEYWORD = /^(given|when|then|and|but)\b[:,]? */i;

const stepLine = (step: string): string =>
  KEYWORD.test(step)
    ? step.replace(KEYWORD, (_, word: string) => `${word.charAt(0).toUpperCase()}${word.slice(1).toLowerCase()} `)
    : `# ${step}`;

/** A scenario with no steps would pass, so each has one that no step definition matches. */
const stubText = (stub: Stub): string =>
  `  Scenario: ${stubName(stub)}\n${prefixLines('   ', [...stub.steps.map(stepLine), '* this scenario is not written yet'])}`;

export const stubs: readonly StubFormat[] = [
  {
    name: 'gherkin',
    path: (slug, project) => `${usualFolder(project, /\.feature$/) ?? 'features/'}${slug}.feature`,
    text: (tests, group) => [`Feature: ${group}\n`, ...tests.map(stubText)].join('\n'),
  },
];
