// How a table of channels becomes typed requests on one side and checked handlers on the other.
import type { z } from 'zod';
import { findExcess, LIMITS } from './limits.ts';

export interface Channel<Payload = unknown, Reply = unknown> {
  readonly payload: z.ZodType<Payload>;
  /** Carries the type only. */
  readonly reply?: Reply;
}

export type ChannelTable = Record<string, Channel>;

/** Declares a channel by its payload's schema. Chain `.returning<T>()` if it replies. */
export function channel<Payload>(
  payload: z.ZodType<Payload>,
): Channel<Payload, void> & { returning<Reply>(): Channel<Payload, Reply> } {
  return { payload, returning: () => ({ payload }) };
}

type PayloadOf<C> = C extends Channel<infer Payload> ? Payload : never;
type ReplyOf<C> = C extends Channel<unknown, infer Reply> ? Reply : never;

export type Handlers<Table> = {
  [Name in keyof Table]: (
    payload: PayloadOf<Table[Name]>,
  ) => ReplyOf<Table[Name]> | Promise<ReplyOf<Table[Name]>>;
};

export type Request<Table> = <Name extends keyof Table & string>(
  name: Name,
  ...payload: PayloadOf<Table[Name]> extends undefined ? [] : [payload: PayloadOf<Table[Name]>]
) => Promise<ReplyOf<Table[Name]>>;

/** A function that runs the handler for a request, or refuses the request and says why. */
export function createDispatcher<Table extends ChannelTable>(
  table: Table,
  handlers: Handlers<Table>,
): (name: unknown, payload: unknown) => Promise<unknown> {
  return async (name, payload) => {
    const known = typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
    if (!known) throw new Error(`Refused: there is no channel "${String(name).slice(0, 100)}".`);
    const refuse = (cause: string): Error => new Error(`Refused a payload on "${String(name)}": ${cause}.`);
    const excess = findExcess(payload, LIMITS.largeBytes);
    if (excess) throw refuse(excess);
    const parsed = known.payload.safeParse(payload);
    if (!parsed.success) {
      const [issue] = parsed.error.issues;
      throw refuse([issue?.path.join('.'), issue?.message].filter(Boolean).join(': '));
    }
    return handlers[name as keyof Table](parsed.data as never);
  };
}
