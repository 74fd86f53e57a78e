import type { Document } from '../model/document.js';
import type { Finding } from '../model/finding.js';
import type { Case, Criterion, LayoutName, Proposal, ProposalRef, Question } from '../model/spec.js';

/** What one document defines. */
export interface Reading {
  readonly cases: readonly Case[];
  readonly criteria?: readonly Criterion[];
  readonly findings: readonly Finding[];
}

/** What a layout knows of a proposal beyond the parts that all layouts share. */
export interface ProposalReading extends Partial<Reading> {
  readonly status?: string | undefined;
  readonly tasks?: Proposal['tasks'];
  readonly questions?: readonly Question[];
  readonly removes?: readonly string[];
}

export interface ProposalSource {
  readonly ref: ProposalRef;
  readonly main: Document | undefined;
  readonly documents: readonly Document[];
  /** Parses a YAML or JSON document, or gives undefined if it is broken. */
  readonly data: (document: Document | undefined) => unknown;
}

/** `locate` sees paths below the root. The patterns see a document's name in its proposal. */
export interface ProposalFormat {
  locate(path: string): { readonly name: string; readonly path: string; readonly archived?: boolean } | undefined;
  readonly main: RegExp;
  /** Without its main document, a folder is not a proposal. */
  readonly needsMain?: boolean;
  /** The documents that the digest covers. */
  readonly normative: RegExp;
  readonly tasks?: RegExp;
  /** Files that tools write: read, but outside the digest. */
  readonly state?: RegExp;
  /** Gives undefined if the files turn out not to be a proposal. */
  read(source: ProposalSource): ProposalReading | undefined;
}

export interface Layout {
  readonly name: LayoutName;
  /** The folders to look in, below a root. */
  readonly folders: readonly string[];
  /** Any file that matches shows that the layout is in use, and makes all of `folders` its own. */
  readonly marker?: RegExp;
  /** Its files could be ordinary documents: only reading them shows whether the layout is in use. */
  readonly tentative?: boolean;
  /** `require: auto` asks for all its cases, whatever the change. */
  readonly requiresAll?: boolean;
  /** Documents that define cases outside any proposal. */
  readonly living?: { readonly files: RegExp; read(document: Document, root: string): Reading };
  readonly proposals?: ProposalFormat;
  /** The cases to list, if they are not simply the living ones and those of every active proposal. */
  combine?(living: readonly Case[], proposed: readonly Case[]): readonly Case[];
  /** A file that names the proposal being worked on. Writing it links that proposal. */
  readonly pointer?: { readonly file: string; readonly key: string };
  /** Where the layout keeps test results, and the JSON file and keys that can move them. */
  readonly results?: { readonly path: string; readonly setting: readonly [file: string, ...keys: string[]] };
}
