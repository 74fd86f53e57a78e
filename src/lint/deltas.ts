import { OPENSPEC } from '../layouts/openspec.js';
import type { DeltaFormat } from '../layouts/parts/delta-layout.js';
import { nameKey, renamesOf, requirementsOf, type Rename, type Requirement } from '../layouts/parts/requirements.js';
import { SPEC_DRIVEN } from '../layouts/spec-driven.js';
import { weakMemo } from '../model/collections.js';
import type { Document } from '../model/document.js';
import type { Proposal } from '../model/spec.js';
import { joinPath } from '../source/tree.js';
import type { ProposalContext } from './rule.js';

const FORMATS: readonly DeltaFormat[] = [OPENSPEC, SPEC_DRIVEN];

/** A delta beside the living spec that it changes. */
export interface Delta {
  readonly document: Document;
  readonly requirements: readonly Requirement[];
  readonly renames: readonly Rename[];
  readonly targetPath: string;
  readonly target: Document | undefined;
  /** The living requirements, by `nameKey`. */
  readonly living: ReadonlyMap<string, Requirement>;
}

/** Each delta of a proposal, with the path of its living spec. */
export function deltaTargets({ layout, root, documents }: Proposal): [Document, string][] {
  const format = FORMATS.find(({ name }) => name === layout);
  return documents.flatMap((document) =>
    format?.specFile.test(document.name) ? [[document, joinPath(root, `${format.home}/${document.name}`)]] : [],
  );
}

export const deltasOf = weakMemo(({ proposal, targets }: ProposalContext): Delta[] =>
  deltaTargets(proposal).map(([document, targetPath]) => {
    const target = targets.get(document.path);
    const living = new Map((target ? requirementsOf(target) : []).map((each) => [nameKey(each.name), each]));
    return {
      document,
      requirements: requirementsOf(document),
      renames: renamesOf(document),
      targetPath: target?.path ?? targetPath,
      target,
      living,
    };
  }),
);

/** The living requirement that a delta means, also when the same delta renames it. */
export function livingFor({ living, renames }: Delta, name: string): Requirement | undefined {
  const from = renames.find(({ to }) => nameKey(to ?? '') === nameKey(name))?.from;
  return living.get(nameKey(from ?? name)) ?? living.get(nameKey(name));
}

/** A delta's requirements under these operations. */
export const those = ({ requirements }: Delta, ...operations: readonly Requirement['operation'][]): Requirement[] =>
  requirements.filter(({ operation }) => operations.includes(operation));
