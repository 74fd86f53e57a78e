import type { LayoutLint } from '../lint-rule.js';
import { criterionVague } from '../shared/vague.js';

export const lint: LayoutLint = { rules: [criterionVague] };
