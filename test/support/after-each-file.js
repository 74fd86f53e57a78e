import { afterAll } from '@jest/globals';
import { cleanUp } from './folders.js';

afterAll(cleanUp);
