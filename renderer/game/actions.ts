// Starwake's controls. In co-op on one keyboard, one player has the first keys and one the second.
import { defineActions } from 'cabinet-shell';

export const actions = defineActions({
  move: {
    type: 'vector',
    label: 'action.move',
    up: { keys: ['KeyW', 'ArrowUp'], pad: ['LeftStickUp', 'DpadUp'] },
    down: { keys: ['KeyS', 'ArrowDown'], pad: ['LeftStickDown', 'DpadDown'] },
    left: { keys: ['KeyA', 'ArrowLeft'], pad: ['LeftStickLeft', 'DpadLeft'] },
    right: { keys: ['KeyD', 'ArrowRight'], pad: ['LeftStickRight', 'DpadRight'] },
  },
  fire: {
    type: 'button',
    label: 'action.fire',
    canToggle: true,
    keys: ['Space', 'Enter'],
    mouse: ['LeftClick'],
    pad: ['South', 'RightTrigger'],
  },
});
