import { Octokit } from '@octokit/rest';
import nock from 'nock';
import * as z from 'zod';
import { GitHub } from '../../src/github/client.js';

const API = 'http://127.0.0.1:9';
const ROUTE = 'GET /repos/{owner}/{repo}/things';
const PATH = '/repos/acme/shop/things';
const log = { debug() {}, info() {}, warn() {}, error() {} };
const client = (options) =>
  new GitHub(
    new Octokit({ baseUrl: API, log }),
    { graphqlUrl: `${API}/graphql`, ...options },
    { owner: 'acme', repo: 'shop' },
  );

beforeAll(() => nock.disableNetConnect());
afterEach(() => {
  const pending = nock.pendingMocks();
  nock.cleanAll();
  expect(pending).toEqual([]);
});
afterAll(() => nock.restore());

test('a read is tried again, and a write is not', async () => {
  nock(API).get(PATH).reply(502).get(PATH).reply(200, [1]).post(PATH).reply(502, {}, { 'x-github-request-id': 'AB12' });
  expect(await client().rest(ROUTE, {}, z.unknown())).toEqual([1]);
  await expect(client().rest(ROUTE.replace('GET', 'POST'), {}, z.unknown())).rejects.toThrow(
    /failed with 502 .*request AB12/,
  );
});

test("paging follows the next link's query and never its address", async () => {
  nock(API)
    .get(`${PATH}?per_page=100`)
    .reply(200, [1], { link: '<http://127.0.0.1:10/x?cursor=b>; rel="next"' })
    .get(`${PATH}?cursor=b&per_page=100`)
    .reply(200, [2]);
  expect(await client().all(ROUTE, {}, z.number())).toEqual([1, 2]);
});

test.each([
  [429, { 'retry-after': '7' }, 'slow down', 7000],
  [403, {}, 'You have exceeded a secondary rate limit', 60_000],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }, 'API rate limit exceeded', 1000],
  [403, { 'x-accepted-github-permissions': 'checks=write' }, 'Resource not accessible by integration', undefined],
])('a %i with %j and "%s" waits %s ms', async (status, headers, message, retryAfterMs) => {
  nock(API).get(PATH).reply(status, { message }, headers);
  await expect(client().rest(ROUTE, {}, z.unknown())).rejects.toMatchObject({
    retryAfterMs,
    message: expect.stringMatching(retryAfterMs ? /rate limit ends/ : /needs checks=write/),
  });
});

test('a client can wait for a short rate limit to end', async () => {
  nock(API).get(PATH).reply(429, {}, { 'retry-after': '1' }).get(PATH).reply(200, [1]);
  expect(await client({ maxRateLimitWaitMs: 1000 }).rest(ROUTE, {}, z.unknown())).toEqual([1]);
});

test('GraphQL data that comes with errors, or an answer of another shape, is not used', async () => {
  nock(API)
    .post('/graphql')
    .reply(200, { data: { a: 1 }, errors: [{ type: 'RATE_LIMITED', message: 'wait' }] })
    .get(PATH)
    .reply(200, { a: 'one' });
  await expect(client().graphql('query A { a }', {}, z.unknown())).rejects.toMatchObject({ retryAfterMs: 60_000 });
  await expect(client().rest(ROUTE, {}, z.object({ a: z.number() }))).rejects.toThrow('unexpected shape at a');
});
