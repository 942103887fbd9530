import { badInput, type FixmulError } from '../../core/errors.ts';

export function damaged(fileName: string, cause: string): FixmulError {
  return badInput(
    `${fileName} is damaged: ${cause}.`,
    'Copy it again, or save it again from the program that made it.',
  );
}
