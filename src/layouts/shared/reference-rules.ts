import type { FileLocation } from '../../model/finding.js';
import type { Rule } from '../../model/rule.js';
import { excerpt } from '../../model/text.js';
import { problem, type Problem } from '../lint-rule.js';

// Rules that several layouts check, each in its own way.

export const referenceUnknownRule: Rule = {
  id: 'reference-unknown',
  level: 'warning',
  description: 'A spec refers to a requirement, a spec, a pain point or a scenario that does not exist.',
};

export const statusUnknownRule: Rule = {
  id: 'status-unknown',
  level: 'warning',
  description: 'A nine-section spec or a roadmap has a status that means nothing to speclatch.',
};

export const unknownStatus = (written: string, known: readonly string[], place: FileLocation): Problem =>
  problem(`"${excerpt(written, 40)}" is not a status here. Write one of ${known.join(', ')}.`, place);
