import type { LayoutName } from '../model/spec.js';
import { featureCards } from './feature-cards.js';
import { kiro } from './kiro.js';
import type { Layout } from './layout.js';
import { openlogos } from './openlogos.js';
import { openspec } from './openspec.js';
import { singleFile } from './single-file.js';
import { specDriven } from './spec-driven.js';
import { specKit } from './spec-kit.js';
import { tcRegistry } from './tc-registry.js';

/** In order of precedence: a file belongs to the first layout that claims it. */
export const LAYOUTS: Readonly<Record<LayoutName, Layout>> = {
  openlogos,
  openspec,
  'spec-driven': specDriven,
  'spec-kit': specKit,
  kiro,
  'single-file': singleFile,
  'tc-registry': tcRegistry,
  'feature-cards': featureCards,
};
