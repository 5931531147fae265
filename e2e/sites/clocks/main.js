const $ = (selector) => document.querySelector(selector);
const counts = {
  frames: 0,
  intervals: 0,
  timeouts: 0,
  idle: 0,
  tasks: 0,
  aborts: 0,
  finished: 0,
  resizes: 0,
};
const game = { counts, frameTime: 0, longestFrame: 0, heard: [] };
window.game = game;

const brush = $('canvas').getContext('2d');
requestAnimationFrame(function draw(time) {
  requestAnimationFrame(draw);
  if (counts.frames++ > 0) game.longestFrame = Math.max(game.longestFrame, time - game.frameTime);
  game.frameTime = time;
  brush.fillStyle = `hsl(${counts.frames * 7} 80% 50%)`;
  brush.fillRect(0, 0, 90, 90);
});
// As three's setSize does, this clears the canvas.
addEventListener('resize', () => (counts.resizes++, ($('canvas').width = 90)));

const again = (name, wait) => wait(() => (counts[name]++, again(name, wait)));
setInterval(() => counts.intervals++, 20);
again('timeouts', (then) => setTimeout(then, 20));
again('idle', (then) => requestIdleCallback(then, { timeout: 50 }));
again('tasks', (then) => window.scheduler.postTask(then, { delay: 20 }));
again('aborts', (then) => (window.signal = AbortSignal.timeout(20)).addEventListener('abort', then));

void $('#transition').offsetWidth;
$('#transition').style.translate = '0 30000px';
$('#once').addEventListener('animationend', () => counts.finished++);
const scripted = $('#scripted').animate({ opacity: [1, 0] }, { duration: 700, iterations: Infinity });
const shadowed = $('#host').attachShadow({ mode: 'closed' }).appendChild(document.createElement('p'));
shadowed.textContent = 'shadow';
const hidden = shadowed.animate({ marginTop: ['0px', '60px'] }, { duration: 900, iterations: Infinity });

// The video is a recording of the canvas.
const recorder = new MediaRecorder($('canvas').captureStream());
recorder.ondataavailable = ({ data }) => ($('video').src = URL.createObjectURL(data));
recorder.onstart = () => setTimeout(() => recorder.stop(), 1500);
recorder.start();
for (const type of ['blur', 'pause']) addEventListener(type, () => game.heard.push(type), true);

const blank = document.body.appendChild(document.createElement('iframe')).contentWindow;
blank.eval('ticks = 0; setInterval(() => ticks++, 20)');

const workers = [new Worker('worker.js'), new Worker('worker.js?module', { type: 'module' })];
void fetch('worker.js?blob').then(async (file) =>
  workers.push(new Worker(URL.createObjectURL(await file.blob()))),
);
game.readWorkers = () =>
  Promise.all(
    workers.map(
      (worker) =>
        new Promise((resolve) => ((worker.onmessage = ({ data }) => resolve(data)), worker.postMessage(0))),
    ),
  );

const audio = new AudioContext();
game.read = () => ({
  ...counts,
  inner: frames[0].ticks,
  srcdoc: frames[1].ticks,
  blank: blank.ticks,
  frameTime: game.frameTime,
  now: performance.now(),
  date: Date.now(),
  newDate: new Date().getTime(),
  timeline: document.timeline.currentTime,
  stamp: new Event('x').timeStamp,
  mark: performance.mark('x').startTime,
  css: $('#css').getAnimations()[0].currentTime,
  transition: $('#transition').getAnimations()[0].currentTime,
  scripted: scripted.currentTime,
  shadow: hidden.currentTime,
  svg: $('svg').getCurrentTime(),
  video: $('video').currentTime,
  audio: audio.currentTime,
});
game.believes = () => [audio.state, $('video').paused, scripted.playbackRate, document.hasFocus()];
