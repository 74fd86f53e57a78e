import type { Language } from '../language.js';
import { finder } from './find-tests.js';
import { runners } from './runners.js';
import { stubs } from './stubs.js';

export const php: Language = { finder, runners, stubs };
