/** A failure the user can put right. Its message names the cause and the remedy, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The user stopped the work. */
export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor() {
    super('Cancelled. Nothing was changed.');
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
