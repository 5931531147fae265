// Colours, and their contrast as WCAG measures it.

/** From 0 to 1, premultiplied. */
export type Colour = [red: number, green: number, blue: number, alpha: number];

let brush: OffscreenCanvasRenderingContext2D | null | undefined;

/** The colour of whatever `paint` draws into one pixel. */
export function sampleColour(paint: (brush: OffscreenCanvasRenderingContext2D) => void): Colour {
  brush ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!brush) throw new Error('Colours cannot be read without a 2D canvas.');
  brush.clearRect(0, 0, 1, 1);
  paint(brush);
  const [red = 0, green = 0, blue = 0, alpha = 0] = [...brush.getImageData(0, 0, 1, 1).data].map(
    (byte) => byte / 255,
  );
  return [red * alpha, green * alpha, blue * alpha, alpha];
}

/** A canvas reads every notation that CSS has. */
export function colourOf(css: string): Colour {
  return sampleColour((canvas) => {
    canvas.fillStyle = css;
    canvas.fillRect(0, 0, 1, 1);
  });
}

export function over(top: Colour, bottom: Colour, opacity = 1): Colour {
  return top.map((channel, at) => (channel + (bottom[at] ?? 0) * (1 - top[3])) * opacity) as Colour;
}

function luminance([red, green, blue]: Colour): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** From 1 to 21. */
export function contrast(first: Colour, second: Colour): number {
  const [light = 0, dark = 0] = [first, second].map(luminance).sort((a, b) => b - a);
  return (light + 0.05) / (dark + 0.05);
}
