import type { Language } from '../language.js';
import { finder } from './find-tests.js';

/** Maven and Gradle, which run its tests, are listed with Java. */
export const kotlin: Language = { finder };
