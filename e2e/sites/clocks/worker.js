'use strict';
let ticks = 0;
setInterval(() => ticks++, 20);
const isStrict = (function () {
  return this === undefined;
})();
onmessage = () => postMessage(isStrict ? [ticks, performance.now(), Date.now()].join() : 'not strict');
