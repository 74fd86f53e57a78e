import { deltaLayout, type DeltaFormat } from './parts/delta-layout.js';

export const OPENSPEC: DeltaFormat = { name: 'openspec', home: 'openspec', specFile: /^specs\/(.+)\/spec\.md$/i };

export const openspec = deltaLayout(OPENSPEC);
