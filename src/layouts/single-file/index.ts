import { normalizeId } from '../../ids/id-matcher.js';
import { enclosingSection, headingsOf, sourceOf } from '../../markdown/document.js';
import { normalizeLabel, plainText } from '../../markdown/inline.js';
import type { Document } from '../../model/document.js';
import type { ProposalRef } from '../../model/spec.js';
import { excerpt } from '../../model/text.js';
import type { Layout, ParsedCases } from '../layout.js';
import { findDefinitions, proposalCase, REQUIREMENT_ID } from '../shared/definitions.js';
import { readStatus } from '../shared/status.js';
import { checkboxes } from '../shared/tasks.js';
import { unreadCaseWarning } from '../shared/unread-cases.js';

/** `AC-1`, `AC1`, `EC-02`, `AC-1.2`, `AC-F1`, `AC-LOGIN-01`, `AC 1:` */
export const CRITERION_ID = /^(?:AC|EC)(?:[-_‐‑–](?:[A-Z]+-?)?| (?=\d+ ?[:：]))?\d+[a-z]?(?:[-.]\d+[a-z]?)*\b/i;
/** `SPEC-001` or `SPEC-AREA-001` */
const SPEC_NUMBER = /^SPEC-(?:[A-Z][A-Z0-9]*-){0,2}?\d+(?![A-Z0-9])/i;
const SPEC_NAME = /^SPEC-/i;
/** `docs/specs/login.md` or `specs/login.tasks.md`. Captures the folder, its last part, and the stem. */
const FILE = /^((?:.*\/)?([^/]+)\/)([^/]+?)(?:\.tasks)?\.md$/i;
const NOT_A_SPEC = /^readme$|(?:^|[-_.])template$/i;
const MAIN = /(?<!\.tasks)\.md$/i;
const CRITERIA = /^acceptance criteria|^验收(?:标准|条件)|^驗收(?:標準|條件)/;

function readCriteria(ref: ProposalRef, document: Document): ParsedCases {
  const { definitions, findings } = findDefinitions(document, CRITERION_ID);
  const cases = definitions.map((definition) => proposalCase(ref, definition));
  const taken = new Set(definitions.map(({ id }) => normalizeId(id)));
  const labelled = new Set(definitions.map(({ block }) => block));
  const listed = document.outline.blocks.filter(
    (block) => block.kind === 'item' && block.depth === 0 && enclosingSection(block, CRITERIA),
  );
  // Boxes under a labelled heading are that criterion's steps.
  checkboxes(listed.filter(({ section }) => !section || !labelled.has(section))).forEach((box, index) => {
    const id = `AC-${index + 1}`;
    if (labelled.has(box) || CRITERION_ID.test(plainText(box.text)) || box.text.startsWith('~~')) return;
    if (taken.has(normalizeId(id)))
      findings.push(
        unreadCaseWarning(
          document,
          box.line,
          box.text,
          `Its position makes it ${id}, which is taken. Give it its own ID.`,
        ),
      );
    else
      cases.push(
        proposalCase(ref, {
          id,
          title: excerpt(plainText(box.text), 200),
          text: sourceOf(document, box),
          line: box.line,
        }),
      );
  });
  if (cases.length === 0 && listed[0])
    findings.push(
      unreadCaseWarning(document, listed[0].line, listed[0].text, 'Write each criterion as "- [ ] AC-1: …".'),
    );
  return { cases, findings };
}

export const singleFile: Layout = {
  name: 'single-file',
  folders: ['specs', 'docs/specs'],
  mayBeOrdinaryDocs: true,
  proposals: {
    locate(path) {
      const [, folder, parent = '', stem] = FILE.exec(path) ?? [];
      if (folder === undefined || stem === undefined || NOT_A_SPEC.test(stem)) return undefined;
      const own = /^(?:spec|index)$/i.test(stem) && parent !== 'specs' ? parent : stem;
      return {
        name: SPEC_NUMBER.exec(own)?.[0].toUpperCase() ?? own,
        path: /\.tasks\.md$/i.test(path) ? `${folder}${stem}.md` : path,
      };
    },
    main: MAIN,
    needsMain: true,
    normative: MAIN,
    tasks: /\.tasks\.md$/i,
    certainName: SPEC_NAME,
    read({ ref, main }) {
      const isNamedSo = SPEC_NAME.test(ref.name);
      if (!main) return isNamedSo ? {} : undefined;
      const isSpec =
        isNamedSo ||
        readStatus(main) !== undefined ||
        headingsOf(main).some(({ text }) => CRITERIA.test(normalizeLabel(text)));
      const requirements = () =>
        findDefinitions(main, REQUIREMENT_ID).definitions.map((each) => proposalCase(ref, each));
      return isSpec ? { ...readCriteria(ref, main), requirements } : undefined;
    },
  },
  loadLint: () => import('./lint.js'),
  loadTemplate: () => import('./template.js'),
};
