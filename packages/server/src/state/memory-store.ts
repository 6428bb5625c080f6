/**
 * Text by key, within two bounds: the entry that was used longest ago makes room.
 * It sets no timer, so it never keeps a process alive.
 */
export function createMemoryStore(maxEntries: number, maxTotalBytes: number) {
  // A Map iterates in order of insertion, so its first entry is the one used longest ago.
  const entries = new Map<string, { value: string; bytes: number; expiry: number }>();
  let totalBytes = 0;

  function remove(key: string) {
    totalBytes -= entries.get(key)?.bytes ?? 0;
    return entries.delete(key);
  }

  return {
    get(key: string) {
      const entry = entries.get(key);
      if (!entry) return undefined;
      entries.delete(key);
      entries.set(key, entry);
      return entry.value;
    },
    set(key: string, value: string, ttl: number) {
      const bytes = new TextEncoder().encode(value).length;
      if (bytes > maxTotalBytes) return false;
      remove(key);
      const now = Date.now();
      for (const [oldest, { expiry }] of entries) {
        if (expiry > now && entries.size < maxEntries && totalBytes + bytes <= maxTotalBytes) break;
        remove(oldest);
      }
      entries.set(key, { value, bytes, expiry: now + ttl });
      totalBytes += bytes;
      return true;
    },
    delete: remove,
  };
}
