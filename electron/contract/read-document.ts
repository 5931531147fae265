// The one reader of stored files. It takes whatever an ordinary editor saves, and never throws.
import { findNodeAtLocation, parseTree, printParseErrorCode, getNodeValue, visit } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import type { Format } from './documents.ts';
import { findExcess, LIMITS, tooLarge } from './limits.ts';

export type Reading<T> =
  /** `dropped` names wrong fields. `lossy` means that writing `value` back would lose some of the text. */
  | { status: 'read'; value: T; dropped: string[]; lossy: boolean }
  | { status: 'newer' | 'damaged'; cause: string };

const MAX_DROPPED_FIELDS = 200;

const SYNTAX: Record<string, string> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in double quotes is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  EndOfFileExpected: 'there is text after the end',
  InvalidNumberFormat: 'a number is malformed',
};

export function readDocument<T>(source: Uint8Array | string, format: Format<T>): Reading<T> {
  const damaged = (cause: string): Reading<T> => ({ status: 'damaged', cause });
  if (source.length > format.bytes) return damaged(tooLarge(format.bytes));
  if (format.read) return format.read(source);
  const text = decode(source);
  if (text.trim() === '') return damaged('it is empty');
  const untouched = format.forgiving ? undefined : readStrictJson(text, format);
  if (untouched) return untouched;
  const lineOf = (offset: number): string => `line ${text.slice(0, offset).split(/\r\n|\r|\n/).length}`;

  const shape = measure(text);
  if (shape.tooDeep) return damaged(`it is nested more than ${LIMITS.depth} deep`);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const found = JSON.stringify(text.slice(error.offset, error.offset + Math.min(error.length, 24)));
    return damaged(
      `${lineOf(error.offset)}: ${SYNTAX[printParseErrorCode(error.error)] ?? `${found} is not JSON`}`,
    );
  }
  if (tree?.type !== 'object') return damaged('line 1: it must begin with {');

  const data = getNodeValue(tree) as Record<string, unknown>;
  const version = Number(data.version);
  if (version > format.version) {
    return {
      status: 'newer',
      cause: `it is version ${version}, and this game reads up to ${format.version}`,
    };
  }

  const dropped: string[] = [];
  for (;;) {
    const parsed = format.schema.safeParse(data);
    if (parsed.success) {
      return { status: 'read', value: parsed.data, dropped, lossy: shape.comments || dropped.length > 0 };
    }
    const [issue] = parsed.error.issues;
    const path = (issue?.path ?? []) as (string | number)[];
    const cause = `${lineOf(nearestNode(tree, path).offset)}: ${path.join('.')}: ${issue?.message}`;
    if (!format.forgiving || path.length === 0 || dropped.length >= MAX_DROPPED_FIELDS) return damaged(cause);
    if (repairField(data, path) === 'dropped') dropped.push(cause);
  }
}

/** For saves, which can be large. The parser that takes comments and names a faulty line is many times slower. */
function readStrictJson<T>(text: string, { schema, version, bytes }: Format<T>): Reading<T> | undefined {
  try {
    const data = JSON.parse(text) as { version?: unknown };
    if (Number(data.version) > version || findExcess(data, bytes)) return undefined;
    return { status: 'read', value: schema.parse(data), dropped: [], lossy: false };
  } catch {
    return undefined;
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark, or else a Western code page. */
export function decode(bytes: Uint8Array | string): string {
  if (typeof bytes === 'string') return bytes;
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The parser recurses, so depth is checked first, by a pass that stops as soon as it is too deep. */
function measure(text: string): { tooDeep: boolean; comments: boolean } {
  let depth = 0;
  let comments = false;
  const enter = (): void => {
    if (++depth > LIMITS.depth) throw new RangeError();
  };
  const leave = (): void => {
    depth--;
  };
  try {
    visit(text, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onComment: () => {
        comments = true;
      },
    });
    return { tooDeep: false, comments };
  } catch {
    return { tooDeep: true, comments };
  }
}

function nearestNode(tree: Node, path: (string | number)[]): Node {
  return findNodeAtLocation(tree, path) ?? nearestNode(tree, path.slice(0, -1));
}

/** Unquotes a number or boolean; drops anything else, or its parent when the field is missing. */
function repairField(data: object, path: (string | number)[]): 'unquoted' | 'dropped' {
  const key = path.at(-1) as string | number;
  const parent = path
    .slice(0, -1)
    .reduce((node, step) => node[step] as typeof node, data as Record<string | number, unknown>);
  const value = parent[key];
  if (value === undefined && path.length > 1) return repairField(data, path.slice(0, -1));
  if (typeof value === 'string' && /^\s*(true|false|[+-]?\d+(\.\d+)?)\s*$/.test(value)) {
    parent[key] = /\d/.test(value) ? Number(value) : value.trim() === 'true';
    return 'unquoted';
  }
  if (Array.isArray(parent)) parent.splice(key as number, 1);
  else delete parent[key];
  return 'dropped';
}

/** Throws with the file's name and the cause. */
export function valueOf<T>(reading: Reading<T>, file: string): T {
  if (reading.status !== 'read') throw new Error(`${file}: ${reading.cause}`);
  return reading.value;
}
