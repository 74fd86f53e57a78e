import { list } from '../../engine/list.js';
import { listText } from '../../render/terminal.js';
import { outcome, type Outcome } from '../command.js';

export const listCommand = async (directory: string): Promise<Outcome> => outcome(await list(directory), listText);
