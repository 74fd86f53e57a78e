import { hasRedis } from './redis.js';

export default function announceSkips() {
  if (hasRedis) return;
  if (process.env.REQUIRE_SERVICES) throw new Error('redis-server is not installed, and REQUIRE_SERVICES is set.');
  console.warn('\nredis-server is not installed, so the Redis queue and fault tests are skipped.');
}
