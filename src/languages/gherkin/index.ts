import type { Language } from '../language.js';
import { stubs } from './stubs.js';

export const gherkin: Language = { stubs };
