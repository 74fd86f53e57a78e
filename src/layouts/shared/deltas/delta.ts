import { joinPath } from '../../../files/tree.js';
import { memoizeWeakly } from '../../../model/collections.js';
import type { Document } from '../../../model/document.js';
import type { Proposal } from '../../../model/spec.js';
import type { ProposalContext } from '../../lint-rule.js';
import type { DeltaFormat } from './layout.js';
import { normalizeName, readRenames, readRequirements, type Rename, type Requirement } from './requirements.js';

/** A delta beside the living spec that it changes. */
export interface Delta {
  readonly document: Document;
  readonly requirements: readonly Requirement[];
  readonly renames: readonly Rename[];
  readonly targetPath: string;
  readonly target: Document | undefined;
  readonly siblings: ProposalContext['targets'][number]['siblings'];
  /** The living requirements, by normalized name. */
  readonly living: ReadonlyMap<string, Requirement>;
}

/** `LayoutLint.deltaTargets` for a delta format. */
export const deltaTargetsIn =
  ({ home, specFile }: DeltaFormat) =>
  ({ root, documents }: Proposal): [Document, string][] =>
    documents
      .filter(({ name }) => specFile.test(name))
      .map((delta) => [delta, joinPath(root, `${home}/${delta.name}`)]);

export const requirementsByName = memoizeWeakly(
  (spec: Document) => new Map(readRequirements(spec).map((each) => [normalizeName(each.name), each])),
);

export const deltasOf = memoizeWeakly(({ targets }: ProposalContext): Delta[] =>
  targets.map(({ delta: document, path: targetPath, document: target, siblings }) => {
    const living = target ? requirementsByName(target) : new Map<string, Requirement>();
    return {
      document,
      requirements: readRequirements(document),
      renames: readRenames(document),
      targetPath,
      target,
      siblings,
      living,
    };
  }),
);

/** The living requirement that a delta means, also when the same delta renames it. */
export function livingRequirement(
  { living, renames }: Pick<Delta, 'living' | 'renames'>,
  name: string,
): Requirement | undefined {
  const from = renames.find(({ to }) => normalizeName(to ?? '') === normalizeName(name))?.from;
  return living.get(normalizeName(from ?? name)) ?? living.get(normalizeName(name));
}

/** A delta's requirements under these operations. */
export const requirementsByOperation = (
  { requirements }: Delta,
  ...operations: readonly Requirement['operation'][]
): Requirement[] => requirements.filter(({ operation }) => operations.includes(operation));
