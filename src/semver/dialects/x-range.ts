import { MAX_VERSION_LENGTH } from '../versions/scanner.ts';
import { tryVersion, type Version } from '../versions/version.ts';

/** For `1.0.0-alpha.x`, the version `1.0.0-alpha`. Only alpha, beta and rc have such ranges. */
export function prereleaseXRange(text: string): Version | null {
  if (typeof text !== 'string' || text.length > MAX_VERSION_LENGTH) return null;
  return tryVersion(/^(v?\d+\.\d+\.\d+-(?:alpha|beta|rc))\.[x*]$/i.exec(text.trim())?.[1], 'npm');
}

/** `*`, `1.x`, `1.x.x` or `1.2.*`. */
export function isNumberXRange(text: string): boolean {
  return /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text.trim());
}
