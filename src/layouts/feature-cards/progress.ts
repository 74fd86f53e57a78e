import type { ProgressReader } from '../layout.js';
import { readRoadmap, ROADMAP_FILE } from './roadmap.js';

/** The next feature is the lowest open one whose dependencies are done. */
export const progress: ProgressReader = {
  files: [ROADMAP_FILE],
  read({ documents: [roadmap] }) {
    if (!roadmap) return {};
    const features = readRoadmap(roadmap).sort((a, b) => a.number - b.number);
    const done = new Set(features.filter((feature) => feature.done).map(({ number }) => number));
    const next = features.find((feature) => !feature.done && feature.dependsOn.every((number) => done.has(number)));
    return { next: next ? [{ title: `${next.number}. ${next.title}`, file: roadmap.path, line: next.line }] : [] };
  },
};
