// A question that is asked over a page which cannot ask it itself, because it is waiting or hung.
import { z } from 'zod';
import { channel, type Channel } from './dispatch.ts';

const nothing = z.undefined();

export const question = z.strictObject({
  kind: z.enum(['alert', 'confirm', 'prompt']),
  message: z.string().max(10_000),
  value: z.string().max(10_000),
  /** The theme's variables, if the menus have the look of the game's page. */
  theme: z.record(z.string().regex(/^--cb-[a-z-]+$/), z.string().max(1000)).optional(),
});

/** A call of `alert`, `confirm` or `prompt`. */
export type Question = z.output<typeof question>;

export const dialogChannels = {
  'dialog:read': channel(nothing).returning<(Question | { kind: 'hung' }) & { title: string }>(),
  /** `null` cancels. */
  'dialog:answer': channel(z.string().max(10_000).nullable()),
} satisfies Record<string, Channel>;
