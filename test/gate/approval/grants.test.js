import { parseCommands } from '../../../src/gate/approval/commands.js';
import { decideApprove, decideWaive } from '../../../src/gate/approval/grant.js';
import { authorsForWaiver, whyCannotApproveProposal } from '../../../src/gate/approval/load-writers.js';
import { signReceipt } from '../../../src/gate/approval/receipt.js';
import { decideRevoke } from '../../../src/gate/approval/revoke.js';
import { unansweredCommands } from '../../../src/gate/approval/unanswered-commands.js';
import { pullRequest } from '../../support/approvals.js';
import { CONFIG, FEAT, LOGIN, proposal } from '../../support/specs.js';

const APP = 'speclatch[bot]';
const HEAD = 'a'.repeat(40);
const CHANGE = { ...proposal(), ...proposal({ id: 'add-cart' }), ...LOGIN, '.npmrc': 'a' };

/** The App reported at time 100, and the comment was written at 200. */
async function decide(body, { by = 'writer', base = {}, files = CHANGE, pull, times = [100], ...more } = {}) {
  const request = pullRequest(base);
  request.push(FEAT, files);
  const { authority, ...loaded } = await request.load();
  const { input } = loaded;
  const own = { authors: ['author'], commits: async () => input.text.commits };
  const [command] = parseCommands(body);
  return { approve: decideApprove, waive: decideWaive, revoke: decideRevoke }[command.name](command, {
    input,
    authority,
    app: APP,
    comment: { author: by, createdAt: 200 },
    pull: {
      author: 'author',
      head: HEAD,
      isOpen: true,
      requesters: [],
      retargetedAt: 0,
      editedAt: 0,
      forcePushes: [],
      ...pull,
    },
    pushTime: async () => 50,
    authorsForWaiver: () => authorsForWaiver(loaded, own.authors, by),
    whyCannotApproveProposal: (login, link) => whyCannotApproveProposal(loaded, authority, own, login, link),
    checkTimes: async () => times,
    ...more,
  });
}

const granted = ({ grants }) => grants.map(({ proposal: id, chores, reason }) => id ?? chores ?? reason);

test.each([
  ['/spec approve', {}, ['add-cart', 'add-login', ['.npmrc']]],
  ['/spec approve add-login', {}, ['add-login']],
  [`/spec approve add-login ${HEAD}`, { times: [] }, ['add-login']],
  ['/spec waive a hotfix', {}, ['a hotfix']],
])('%s with %j grants %j', async (body, options, grants) =>
  expect(granted(await decide(body, options))).toEqual(grants),
);

describe.each(['/spec approve', '/spec waive a hotfix'])('%s is refused', (body) =>
  test.each([
    [{ by: 'reader' }, 'not an approver'],
    [{ by: 'author' }, 'someone else must approve'],
    [{ pull: { isOpen: false } }, 'no longer open'],
    [{ pull: { retargetedAt: 200 } }, 'The base changed'],
    [{ predatesTampering: true }, 'edited or deleted'],
    [{ times: [200] }, 'had not reported'],
    [{ pull: { forcePushes: [{ at: 150 }] } }, 'had not reported'],
    [{ pull: { retargetedAt: 150 } }, 'had not reported'],
  ])('with %j', async (options, why) =>
    expect(await decide(body, options)).toEqual({ grants: [], refusal: expect.stringContaining(why) }),
  ),
);

test.each([
  ['/spec waive', {}, 'needs a reason'],
  ['/spec approve add-logn', {}, 'Did you mean add-login?'],
  [`/spec approve ${'b'.repeat(40)}`, {}, 'The head has moved'],
  ['/spec approve', { files: LOGIN }, 'nothing to approve'],
  ['/spec approve add-login', { base: { [CONFIG]: 'approval: { sources: [review] }' } }, 'does not include command'],
  ['/spec approve', { files: proposal({ text: '## Status\n\nRejected' }) }, 'is rejected'],
  ['/spec approve', { files: proposal({ text: '[NEEDS CLARIFICATION: who?]' }) }, 'cannot be approved yet'],
])('%s is refused (%#)', async (body, options, why) =>
  expect(await decide(body, options)).toEqual({ grants: [], refusal: expect.stringContaining(why) }),
);

test('a code owner is granted what they own, and told of the rest', async () => {
  const base = { [CONFIG]: 'approval: { approvers: [codeowners] }', CODEOWNERS: 'add-cart/ @writer\n.nvmrc @writer' };
  const decision = await decide('/spec approve', { base, files: { ...CHANGE, '.nvmrc': 'a' } });
  expect([granted(decision), decision.refusal]).toEqual([
    ['add-cart', ['.nvmrc']],
    expect.stringContaining('not an approver'),
  ]);
});

describe('/spec revoke', () => {
  const receipt = (id, proposalId, author = APP) => {
    const claims = {
      app: APP,
      repository: 1,
      pull: 1,
      command: 'approve',
      comment: 1,
      approver: 'writer2',
      head: HEAD,
    };
    return { id, author, body: signReceipt({ ...claims, proposal: proposalId, digest: 'abc' }, 'secret') };
  };
  const state = {
    base: proposal(),
    comments: [
      receipt(1, 'add-login'),
      receipt(2, 'add-cart'),
      receipt(3, null),
      receipt(4, 'add-login', 'writer'),
      receipt(7, 'gone'),
    ],
    mergedPulls: async () => [{ comments: [receipt(5, 'add-login'), receipt(6, 'add-other')] }],
  };

  test.each([
    ['/spec revoke', [1, 2, 3, 7, 5]],
    ['/spec revoke add-login', [1, 5]],
    ['/spec revoke add-cart', [2]],
    ['/spec revoke gone', [7]],
  ])('%s voids the receipts %j', async (body, ids) =>
    expect((await decide(body, state)).receipts.map(({ id }) => id)).toEqual(ids),
  );

  test('is refused for a reader, and for an unknown ID', async () => {
    expect((await decide('/spec revoke', { ...state, by: 'reader' })).refusal).toContain('not an approver');
    expect((await decide('/spec revoke add-logn', state)).refusal).toContain('Nothing was revoked');
  });
});

describe('a command', () => {
  const COMMAND = { id: 1, author: 'writer', body: '/spec approve', createdAt: 200, lastEditedAt: null };
  const reply = (more) => ({ id: 2, author: APP, editor: APP, body: 'Done.', lastEditedAt: null, ...more });
  const deletion = (more) => ({ createdAt: 300, actor: 'writer', deletedCommentAuthor: APP, ...more });
  const waiting = (comments, nodes = [], hasPreviousPage = false) =>
    unansweredCommands({ comments, deletions: { nodes, pageInfo: { hasPreviousPage } } }, APP).map(
      ({ predatesTampering }) => predatesTampering,
    );
  const MARKED = 'Done.\n<!-- speclatch:reply 1 -->';

  test.each([
    ['was edited', [{ ...COMMAND, lastEditedAt: 300 }]],
    ["has the App's reaction", [{ ...COMMAND, hasOurReaction: true }]],
    ["is the App's own", [{ ...COMMAND, author: APP }]],
    ['has a reply', [COMMAND, reply({ body: MARKED })]],
    ['is only talk', [{ ...COMMAND, body: 'Write /spec approve' }]],
  ])('that %s is not answered', (_, comments) => expect(waiting(comments)).toEqual([]));

  test.each([
    ["someone copied the App's reply", [reply({ author: 'writer', body: MARKED })], [], false, false],
    ['the App edited its comment', [reply({ lastEditedAt: 300 })], [], false, false],
    ['someone edited their own comment', [reply({ author: 'a', editor: 'a', lastEditedAt: 300 })], [], false, false],
    ["someone edited the App's comment", [reply({ editor: 'writer', lastEditedAt: 300 })], [], false, true],
    ['the App deleted its comment', [], [deletion({ actor: APP })], false, false],
    ['someone deleted their own comment', [], [deletion({ deletedCommentAuthor: 'writer' })], false, false],
    ["someone deleted the App's comment", [], [deletion()], false, true],
    ['more comments were deleted than are listed', [], [deletion({ actor: APP })], true, true],
  ])('after which %s', (_, comments, deletions, hasMore, isSuspect) =>
    expect(waiting([COMMAND, ...comments], deletions, hasMore)).toEqual([isSuspect]),
  );
});
