import { baseName, joinPath, pathBelow } from '../../files/tree.js';
import type { FileChange } from '../../model/file-change.js';
import type { ProposalRef } from '../../model/spec.js';
import type { ProposalFormat } from '../layout.js';

/** `changes/<id>/…` or `changes/archive/<id>/…` */
const CHANGE = /^changes\/(archive\/)?([^/]+)\//i;
/** `2026-06-01-` or `20260601-0930-` */
const DATE = /^(?:\d{4}-\d\d-\d\d|\d{8}-\d{4})-(?=.)/;

/** Proposals that live in `<home>/changes/`, with their deltas in a subfolder, and move to its archive. */
export const changeFolders = (home: string, deltas: string): Omit<ProposalFormat, 'read'> => ({
  locate(path) {
    const [folder, archive, name] = CHANGE.exec(path.slice(home.length + 1)) ?? [];
    if (!folder || !name || (!archive && name.toLowerCase() === 'archive')) return undefined;
    // The date goes from an active change too, or its ID would differ once a tool has archived it.
    return {
      name: name.replace(DATE, '').replace(DATE, ''),
      path: `${home}/${folder.slice(0, -1)}`,
      archived: Boolean(archive),
    };
  },
  main: /^proposal\.md$/i,
  nested: {},
  normative: new RegExp(`^(?:(?:proposal|design|questions)\\.md$|${deltas}/(?!(?:.*/)?\\.(?:gitkeep|DS_Store)$))`, 'i'),
  tasks: /^tasks\.md$/i,
});

/** Year, month, day, hour and minute, each padded with zeros. */
export const localTime = (now: Date): string[] =>
  [now.getFullYear(), now.getMonth() + 1, now.getDate(), now.getHours(), now.getMinutes()].map((part) =>
    String(part).padStart(2, '0'),
  );

export const moveToArchive = ({ root, path, name }: ProposalRef, date: string): FileChange => ({
  action: 'move',
  from: path,
  path: `${joinPath(root, /^.*?\/changes/i.exec(pathBelow(root, path))?.[0] ?? '')}/archive/${date}-${baseName(name)}`,
});
