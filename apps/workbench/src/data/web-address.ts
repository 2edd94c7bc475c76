import { UsageError } from '@egps/runtime';

export function webAddress(text: string): string {
  const url = URL.parse(text.trim());
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  throw new UsageError('Give an address that starts with http:// or https://.');
}
