import { graphqlUrlOf, urlsOf } from '../../src/github/urls.js';

test.each([
  ['github.com', 'https://api.github.com', 'https://api.github.com/graphql'],
  ['acme.ghe.com', 'https://api.acme.ghe.com', 'https://api.acme.ghe.com/graphql'],
  ['api.acme.ghe.com', 'https://api.acme.ghe.com', 'https://api.acme.ghe.com/graphql'],
  ['git.acme.test', 'https://git.acme.test/api/v3', 'https://git.acme.test/api/graphql'],
])('the APIs of %s', (host, rest, graphql) => {
  const { apiUrl } = urlsOf(host, 'https');
  expect([apiUrl, graphqlUrlOf(apiUrl)]).toEqual([rest, graphql]);
});
