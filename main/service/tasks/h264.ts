import type { CodingMode } from '../../../core/designs/h264/quantiser/codec.ts';
import { type QualityPoint, qualityCurve } from '../../../core/designs/h264/quantiser/curve.ts';
import type { LumaPicture } from '../../../core/designs/h264/quantiser/macroblocks.ts';
import { circuitFrom, type CircuitRecipe } from '../../../core/recipe.ts';
import { lumaOf } from '../../../core/workloads/image.ts';
import { sampleImage } from '../../../core/workloads/sample-image.ts';

/** The luma of a picture file, or of the generated sample. */
async function readLuma({ file }: { file?: { bytes: Uint8Array; name: string } }): Promise<LumaPicture> {
  const { readImage } = await import('../../media/image-file.ts');
  const image = file ? readImage(file.bytes, file.name) : sampleImage();
  return { luma: lumaOf(image), width: image.width, height: image.height };
}

function quantiserCurve(input: { recipe: CircuitRecipe; picture: LumaPicture; mode: CodingMode }): QualityPoint[] {
  return qualityCurve(circuitFrom(input.recipe), input.picture, input.mode);
}

export const h264Tasks = { readLuma, quantiserCurve };
