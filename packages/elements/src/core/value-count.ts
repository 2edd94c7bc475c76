/** About how many numbers, letters and names some plain data hold. A long list is judged by its first item. */
export function valueCount(data: unknown, depth: number = 6): number {
  if (ArrayBuffer.isView(data)) return (data as Uint8Array).length;
  if (typeof data !== 'object' || data === null || depth === 0) return 1;
  const items: unknown[] = Array.isArray(data) ? data : Object.values(data);
  if (items.length > 100) return items.length * valueCount(items[0], depth - 1);
  return items.reduce((sum: number, item) => sum + valueCount(item, depth - 1), 0);
}
