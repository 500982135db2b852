// Both pictures on the login card are PNG data URLs, so taking the first one finds no code.
import encodeQR from 'qr';

function drawModules(rows, size) {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, size, size);
  context.fillStyle = 'black';
  const step = Math.floor(size / rows.length);
  const margin = Math.floor((size - step * rows.length) / 2);
  rows.forEach((row, y) =>
    row.forEach((isDark, x) => {
      if (isDark) context.fillRect(margin + x * step, margin + y * step, step, step);
    }),
  );
  return canvas.toDataURL('image/png');
}

export const codePicture = (text) => drawModules(encodeQR(text, 'raw'), 196);

/** The upper right half of a code. */
export function switchPicture() {
  const half = encodeQR('switch', 'raw').map((row, y) => row.map((isDark, x) => isDark && x > y));
  return drawModules(half, 128);
}
