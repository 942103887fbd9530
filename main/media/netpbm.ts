import type { Image } from '../../core/workloads/image.ts';
import { damaged } from './damaged.ts';
import { blankImage } from './pixels.ts';

const [HASH, DIGIT_ZERO, SPACE, LINE_FEED, RETURN] = [...'#0 \n\r'].map((character) => character.charCodeAt(0));

/** PGM and PPM, as text (P2, P3) or binary (P5, P6), at any depth. */
export function readNetpbm(file: Buffer, fileName: string): Image {
  let at = 2;

  function nextNumber(): number {
    for (let inComment = false; at < file.length && (inComment || file[at] <= SPACE || file[at] === HASH); at++) {
      inComment = (inComment || file[at] === HASH) && file[at] !== LINE_FEED && file[at] !== RETURN;
    }
    const start = at;
    let value = 0;
    for (; file[at] >= DIGIT_ZERO && file[at] <= DIGIT_ZERO + 9; at++) value = 10 * value + file[at] - DIGIT_ZERO;
    if (at === start) throw damaged(fileName, at < file.length ? `byte ${at} should be a digit` : 'it ends early');
    return value;
  }

  const variant = file[1] - DIGIT_ZERO;
  const image = blankImage(nextNumber(), nextNumber(), variant % 3 === 0 ? 3 : 1, fileName);
  const maximum = nextNumber();
  if (maximum < 1 || maximum > 65535) throw damaged(fileName, `its white level is ${maximum}, not 1 to 65535`);

  let nextSample = nextNumber;
  if (variant >= 5) {
    const size = maximum > 255 ? 2 : 1;
    const bytes = size * image.width * image.height * image.planes.length;
    // One white-space byte ends the header, but Windows programs write two.
    at += file[at] === RETURN && file[at + 1] === LINE_FEED && file.length - at - 2 >= bytes ? 2 : 1;
    if (file.length - at < bytes) throw damaged(fileName, 'it ends early');
    nextSample = () => (size === 2 ? 256 * file[at++] : 0) + file[at++];
  }
  for (let pixel = 0; pixel < image.width * image.height; pixel++) {
    for (const plane of image.planes) {
      const sample = nextSample();
      if (sample > maximum) throw damaged(fileName, `a pixel is ${sample}, above its white level of ${maximum}`);
      plane[pixel] = Math.round((255 * sample) / maximum);
    }
  }
  return image;
}
