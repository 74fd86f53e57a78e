import bundle from './index.js';

export default bundle.default;
