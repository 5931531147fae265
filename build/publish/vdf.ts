// Writes Valve's KeyValues text.

export interface KeyValues {
  [key: string]: string | number | KeyValues;
}

export function toVdf(values: KeyValues, indent = ''): string {
  const lines = Object.entries(values).map(([key, value]) =>
    typeof value === 'object'
      ? `${indent}${quote(key)}\n${indent}{\n${toVdf(value, `${indent}\t`)}${indent}}\n`
      : `${indent}${quote(key)} ${quote(String(value))}\n`,
  );
  return lines.join('');
}

/** steamcmd reads no escapes in a build script, so a sign that would need one becomes one that looks like it. */
function quote(text: string): string {
  return `"${text
    .replaceAll('"', "'")
    .replaceAll('\\', '/')
    .replace(/\p{Cc}/gu, ' ')}"`;
}
