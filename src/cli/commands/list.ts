import { listProject } from '../../lint/list.js';
import { openProject } from '../../project.js';
import { listText } from '../../render/list-text.js';
import { defineCommand, outcome } from '../command.js';

export const command = defineCommand({
  about: 'sum up the specs and proposals, or show the cases of one',
  operands: '[ID]',
  flags: { cases: { about: 'show every case and every archived proposal' } },
  async run(directory, { cases = false }, [id]) {
    const report = await listProject(await openProject(directory), id);
    return outcome(report, (_, paint) => listText(report, paint, cases || id !== undefined));
  },
});
