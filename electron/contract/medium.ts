// Where stored files are kept: a folder on disk, or a browser's storage. A medium only moves bytes.

export interface Medium {
  /** Whether there is room for a last good copy of each file. */
  readonly keepsBackups: boolean;
  /**
   * `undefined` if there is no such file. It throws if there is one that cannot be read. Of a file that is larger than
   * `mostBytes`, only the length has to be right.
   */
  read(name: string, mostBytes: number): Uint8Array | string | undefined;
  /** In milliseconds since 1970. */
  modifiedAt(name: string): number | undefined;
  /** All or nothing. */
  write(name: string, text: string): Promise<void>;
  /** It fails if the file has gone. */
  append(name: string, text: string): Promise<void>;
  remove(name: string): Promise<void>;
  /** A name for keeping something of `name` aside. */
  asideName(name: string, reason: string): string;
  /** Like `move`, it does nothing if there is no such file. */
  copy(from: string, to: string): void;
  move(from: string, to: string): void;
  /** Why a call failed, in a few words. */
  describe(error: unknown): string;
}
