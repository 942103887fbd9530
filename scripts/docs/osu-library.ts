import { FixmulError } from '../../core/errors.ts';
import type { LibraryChoice } from '../../core/records/synthesis.ts';
import type { Service } from '../../main/service/service.ts';

const LIBRARY = 'OSU 0.18 µm';

export async function findOsuLibrary(service: Service): Promise<LibraryChoice> {
  const found = (await service.call('listLibraries', {})).find(({ name }) => name === LIBRARY);
  if (found) return found.choice;
  throw new FixmulError('missing-file', `The ${LIBRARY} library is missing: install Debian's qflow-tech-osu018.`);
}
