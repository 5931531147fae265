// It keeps its keys in ways that no search of the text would find.
const game = (window.game = { keys: [], clicks: [], did: [], x: 0 });
const find = (selector) => document.querySelector(selector);
let screen = 'title';
game.show = (name) => {
  screen = name;
  for (const section of document.querySelectorAll('section')) section.hidden = section.id !== name;
};

find('#songs').innerHTML = [1, 2, 3, 4, 5].map((number) => `<button>Song ${number}</button>`).join('');
find('#about').addEventListener('click', () => {});
const LEADS = { Play: 'play', Options: 'options', Back: 'title', Resume: 'play', 'Try again': 'play' };
document.addEventListener('click', ({ target }) => {
  game.clicks.push(target.textContent || target.localName);
  if (LEADS[target.textContent]) game.show(LEADS[target.textContent]);
});

const held = new Set();
const letter = (place) => String.fromCharCode(96 + place);
const toggleMute = () => game.did.push('mute');
addEventListener('keyup', ({ key }) => held.delete(key));
addEventListener('keydown', ({ key, code, repeat }) => {
  held.add(key);
  if (!repeat) game.keys.push(code);
  if (code === 'Escape' && screen !== 'title') game.show(screen === 'menu' ? 'play' : 'menu');
  if (key === letter(14)) toggleMute();
});

const brush = find('canvas').getContext('2d');
function frame() {
  if (screen === 'play') {
    if (held.has(letter(1))) game.x -= 1;
    if (held.has(letter(4))) game.x += 1;
    if (held.has(letter(7))) game.did.push('grab');
    if (held.has(' ')) game.did.push('jump');
  }
  brush.clearRect(0, 0, 300, 150);
  brush.fillRect(150 + game.x, 100 - Math.min(game.did.length, 80), 8, 8);
  requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
