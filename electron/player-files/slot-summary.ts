// Reads what a list shows of a save from the start of its file, so that listing costs the same at any size.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { SLOT, slotSummary, type SlotSummary } from '../contract/slots.ts';

/** Bytes to try: enough without a thumbnail, then with the largest. */
const HEAD_SIZES = [1024, 104_000];
/** JSON escapes the quotes within a string, so this cannot match inside a save's name. */
const DATA = ',"data":';

/** `undefined` unless the file looks just as the game writes it. The caller then reads all of it, and says why. */
export function readSummary(path: string): SlotSummary | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    return summaryOf(file);
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function summaryOf(file: number): SlotSummary | undefined {
  const { size } = fstatSync(file);
  const isCutShort = readText(file, size - 1, 1) !== '}';
  if (isCutShort || size > SLOT.bytes) return undefined;
  for (const length of HEAD_SIZES) {
    const head = readText(file, 0, length);
    const end = head.indexOf(DATA);
    if (end < 0) continue;
    const summary = slotSummary.parse(JSON.parse(`${head.slice(0, end)}}`));
    // A whole run has no `data`, and its play time may have been moved further down.
    const mayBeRun = summary.playTime === undefined && head.startsWith('null', end + DATA.length);
    return mayBeRun ? undefined : summary;
  }
  return undefined;
}

function readText(file: number, position: number, length: number): string {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.toString('utf8', 0, readSync(file, bytes, 0, length, position));
}
