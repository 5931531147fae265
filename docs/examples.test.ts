// Every TypeScript example in the manual compiles, and every link leads somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);

/** An example may name itself in a first line such as `// src/desktop.ts`, so that another can import it. */
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/```(tsx?)\n(.*?)```/gs)].map(([, extension, code], at) => {
    const name =
      /^\/\/ (?:src\/)?([\w.]+\.tsx?)\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${at}.${extension}`;
    return [resolve('docs', name), code];
  }),
);

function compile(files) {
  const sources = new Map(files);
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (name) => sources.get(resolve(name)) ?? readFile(name);
  host.fileExists = (name) => sources.has(resolve(name)) || fileExists(name);
  const program = ts.createProgram([...sources.keys()], options, host);
  const errors = [...sources.keys()].flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  return ts.formatDiagnostics(errors, host);
}

it('the examples compile', () => {
  // Registering names would bind every other example to them.
  const registers = ([, code]) => code.includes('interface Register');
  expect(examples.length).toBeGreaterThan(10);
  expect(compile(examples.filter((each) => !registers(each)))).toBe('');
  for (const example of examples.filter(registers)) expect(compile([example])).toBe('');
});

it('the links lead to files and headings that exist', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...pages, 'CONTRIBUTING.md'].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? resolve(dirname(page), path) : page;
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => page + link),
  );
  expect(broken).toEqual([]);
});
