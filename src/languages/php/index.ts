import type { Language } from '../language.js';
import { runners } from './runners.js';

export const php: Language = { runners };
