// What the benchmark uses of the source. It is bundled first, as in the product, which makes calls between files cheaper.
export { runToEnd } from '../../../src/base/task';
export { Buffer } from '../../../src/buffer/buffer';
export { searchBackward, searchForward } from '../../../src/buffer/search';
export { compileRegexp } from '../../../src/regexp/compile';
export { regexpOpt } from '../../../src/regexp/regexp-opt';
export { eachMatch } from '../../../src/search/matches';
