// A small game on a grid, with a map select, a profile and a demo. Its third tower throws.
import { Button, startShell } from 'cabinet-shell';
import { PerspectiveCamera, Scene } from 'three';

const stage = () => ({ world: new Scene(), camera: new PerspectiveCamera() });
const keep = (window.keep = { errors: [] });

function addTower(towers, column) {
  if (towers.length === 2) throw new Error(`No room in ${keep.place ?? 'the keep'}`);
  towers.push(column);
}

const maps = {
  setup: ({ scenes, profile }) => ({
    ...stage(),
    hud: () => (
      <nav class="cb-menu" data-menu>
        <Button onPress={() => scenes.go('field')}>Field, {profile.data.towers} built</Button>
      </nav>
    ),
  }),
};

const field = {
  setup({ input, run, profile, clock }) {
    const state = (keep.state = { column: 0, towers: [], steps: 0 });
    keep.hold = clock.hold;
    return {
      ...stage(),
      update() {
        state.column += input.vector('move').x + 0 * input.pointer.x;
        if (!input.pressed('build')) return;
        addTower(state.towers, state.column);
        profile.update((data) => data.towers++);
      },
      step: () => state.steps++,
      state: () => state,
      hud: () => (
        <p style={{ margin: '40vh 2rem' }}>
          <Button onPress={() => (run.tacticalPause = !run.tacticalPause)}>
            {run.tacticalPause ? 'Go' : 'Halt'}
          </Button>
        </p>
      ),
    };
  },
};

await startShell({
  title: 'Keep',
  scenes: { field, maps },
  levels: [],
  firstScene: 'maps',
  profile: { data: { towers: 0 } },
  padCursor: false,
  editions: { demo: { padCursor: true } },
  actions: {
    build: { type: 'button', pad: ['South'] },
    move: {
      type: 'vector',
      repeat: true,
      up: {},
      down: {},
      left: { pad: ['DpadLeft'] },
      right: { pad: ['DpadRight'] },
    },
  },
  menus: {
    hideTitleItems: ['credits'],
    hidePauseItems: ['quit'],
    titleItems: [{ label: 'Buy the game', when: ({ edition }) => edition === 'demo', press() {} }],
  },
  onError: (error, { version }) => void keep.errors.push(`${version}: ${error.message}`),
});
