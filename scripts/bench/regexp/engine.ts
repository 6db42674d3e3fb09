// What the benchmark uses of the source. It is bundled first, as in the product, which makes calls between files cheaper.
export { runToEnd } from '../../../src/base/task';
export { Buffer } from '../../../src/engine/buffer/buffer';
export { searchBackward, searchForward } from '../../../src/engine/buffer/search';
export { compileRegexp } from '../../../src/engine/regexp/compile';
export { regexpOpt } from '../../../src/engine/regexp/regexp-opt';
export { eachMatch } from '../../../src/engine/search/matches';
