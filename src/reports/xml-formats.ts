// One entry point, so that the bundle keeps both XML readers and their parser in one lazily loaded chunk.
export { junit } from './junit.js';
export { trx } from './trx.js';
