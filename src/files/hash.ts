/** node:crypto takes milliseconds to load, and most runs of verify hash nothing. */
export const sha256 = (data: string | Uint8Array): string =>
  process.getBuiltinModule('node:crypto').createHash('sha256').update(data).digest('hex');
