import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { injectIntoWorker } from './worker-start.ts';

const STRICTNESS = 'this.result = (function () { return this === undefined })()';

it.each([
  [STRICTNESS, false],
  [`/* a licence */\n// a note\n'use strict';${STRICTNESS}`, true],
  [`\uFEFF#!/usr/bin/env node\n"use strict";${STRICTNESS}`, true],
])('keeps a worker’s lines and strictness, case %#', (source, isStrict) => {
  const calls = [];
  const code = injectIntoWorker(source, 'app://game', { isModule: false, date: 5, rate: 0, owner: 1 });
  const scope = {
    self: { importScripts: (address) => calls.push(address), cabinetStart: (...args) => calls.push(args) },
  };
  runInNewContext(code, scope);
  expect([scope.result, calls]).toEqual([isStrict, ['app://game/__cabinet/worker.js', [5, 0, 1]]]);
  expect(code.split('\n')).toHaveLength(source.split('\n').length);
});
