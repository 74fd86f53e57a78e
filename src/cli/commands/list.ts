import { listProject } from '../../lint/list.js';
import { openProject } from '../../project.js';
import { listText } from '../../render/terminal.js';
import { defineCommand, outcome } from '../command.js';

export const command = defineCommand({
  about: 'show the cases and proposals as they are read',
  flags: {},
  run: async (directory) => outcome(await listProject(await openProject(directory)), listText),
});
