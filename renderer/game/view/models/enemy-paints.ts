// The enemy fleet's livery: hot colours on gunmetal, to stand out from cool skies.
import { lamp, matte, type Paint } from './builder.ts';

export const IRON: Paint = matte(0x56526c);
export const STEEL: Paint = matte(0xa8a2b8);
export const BONE: Paint = matte(0xe0d4cc);
export const RED: Paint = matte(0xf03c3c);
export const WINE: Paint = matte(0xa82440);
export const VIOLET: Paint = matte(0xb858f0);
export const YELLOW: Paint = matte(0xffc22e);
export const RUST: Paint = matte(0xf0742a);
export const EYE: Paint = lamp(0xffb030);
export const RED_EYE: Paint = lamp(0xff3a30);
