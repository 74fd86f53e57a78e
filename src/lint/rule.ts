import type { Document } from '../model/document.js';
import type { Finding, Place } from '../model/finding.js';
import type { Case, Proposal, ProposalRef } from '../model/spec.js';

export interface ProposalContext {
  readonly proposal: Proposal;
  /** The living spec that a delta applies to, by the delta's path. */
  readonly targets: ReadonlyMap<string, Document>;
  readonly hasFile: (path: string) => boolean;
}

/** One layout under one root, apart from its proposals. */
export interface SiteContext {
  readonly root: string;
  /** What the layout's rules asked to have read. */
  readonly documents: readonly Document[];
  readonly cases: readonly Case[];
  readonly refs: readonly ProposalRef[];
  readonly proposals: readonly Proposal[];
  /** Every file in the repository. */
  readonly files: () => readonly string[];
  /** The text of each test file, for a layout whose rules ask for it. */
  readonly tests: ReadonlyMap<string, string>;
}

export type ProposalRule = (context: ProposalContext) => Finding[];
export type LivingRule = (document: Document, hasFile: ProposalContext['hasFile']) => Finding[];
export type SiteRule = (context: SiteContext) => Finding[];

export const at = (document: Document, { line }: { readonly line: number }): Place => ({ file: document.path, line });

export const documentNamed = (
  { documents }: { readonly documents: readonly Document[] },
  name: RegExp,
): Document | undefined => documents.find((document) => name.test(document.name));
