import { beforeRetarget, pullRequest, receipt, review, reviewCommand, waiver } from '../../support/approvals.js';
import { ARCHIVED, CONFIG, FEAT, LOGIN, proposal } from '../../support/specs.js';

const approval = (settings) => ({ [CONFIG]: `approval: { ${settings} }` });
const EDITED = proposal({ text: 'Users can log in with anything.' });
const question = (tick) => proposal({ text: `Users can log in.\n\n## Open Questions\n\n- [${tick}] For how long?` });

/** A pull request that adds a proposal and its code. */
function withProposal(base = {}, files = proposal()) {
  const pull = pullRequest(base);
  pull.push(FEAT, { ...files, ...LOGIN });
  return pull;
}

describe('an approval on this pull request', () => {
  test.each([
    ['a review', (pull) => review('writer', pull.head)],
    ['a command in a review', (pull) => reviewCommand('writer', pull.head, 'add-login')],
    ['a receipt', (pull, digest) => receipt('writer', pull.head, 'add-login', digest)],
  ])('%s holds through a code push, and is stale once the proposal changes', async (_, approve) => {
    const pull = withProposal();
    const given = approve(pull, await pull.digest());
    pull.push(FEAT, { 'src/auth/more.ts': '' });
    expect([await pull.verdict(), await pull.verdict(given)]).toEqual(['pending', 'pass']);
    pull.push(FEAT, EDITED);
    expect(await pull.judge([given])).toMatchObject({ verdict: 'pending', proposals: [{ approval: 'stale' }] });
  });

  test.each([
    ['command', ['pending', 'pass', 'pass']],
    ['review', ['pass', 'pass', 'pending']],
    ['status', ['pending', 'pending', 'pending']],
  ])('with the source %s, a review, a command in one and a receipt give %j', async (source, verdicts) => {
    const pull = withProposal(approval(`sources: [${source}]`));
    expect([
      await pull.verdict(review('writer', pull.head)),
      await pull.verdict(reviewCommand('writer', pull.head, 'add-login')),
      await pull.verdict(receipt('writer', pull.head, 'add-login', await pull.digest())),
    ]).toEqual(verdicts);
  });

  test('counts only from an approver, and says why not', async () => {
    const pull = withProposal();
    expect(await pull.judge([review('reader', pull.head)])).toMatchObject({
      verdict: 'pending',
      messages: expect.stringContaining('The review by reader does not count: reader is not an approver'),
    });
  });

  test('of another proposal says nothing of this one', async () => {
    const pull = withProposal(proposal({ id: 'add-cart' }));
    const others = [reviewCommand('writer', pull.head, 'add-cart'), receipt('writer', pull.head, 'add-cart', 'abc')];
    expect((await pull.judge(others)).proposals).toMatchObject([{ approval: 'pending', approvedBy: [] }]);
  });

  test('of one linked proposal does not make the other stale', async () => {
    const pull = withProposal({}, { ...proposal(), ...proposal({ id: 'add-cart' }) });
    const { proposals } = await pull.judge([reviewCommand('writer', pull.head, 'add-login')]);
    expect(proposals.map(({ approval }) => approval)).toEqual(['pending', 'approved']);
  });

  test('by a review does not cover a proposal that was linked only by a later commit', async () => {
    const pull = pullRequest(proposal());
    const early = review('writer', pull.push('docs: propose', proposal({ id: 'add-cart' })));
    pull.push(FEAT, LOGIN);
    expect((await pull.judge([early])).proposals).toMatchObject([{ approval: 'approved' }, { approval: 'pending' }]);
  });

  test('by a review follows the proposal into the archive, among others', async () => {
    const pull = withProposal(proposal({ id: 'add-cart' }));
    const given = review('writer', pull.head);
    const moved = Object.fromEntries(Object.keys(proposal()).map((path) => [path, null]));
    pull.push('docs: archive', { ...moved, ...proposal({ at: ARCHIVED }) });
    expect(await pull.verdict(given)).toBe('pass');
  });

  test('by a receipt holds when the ID gains its root', async () => {
    const pull = withProposal();
    expect(await pull.verdict(receipt('writer', pull.head, 'api/add-login', await pull.digest()))).toBe('pass');
  });

  test('that counts draws no remark', async () => {
    const pull = pullRequest(proposal());
    expect((await pull.judge([review('writer', pull.push(FEAT, LOGIN))])).findings).toEqual([]);
  });

  test('is not given by a waiver', async () => {
    const pull = withProposal();
    expect((await pull.judge([waiver('writer', pull.head)])).proposals[0].approval).toBe('pending');
  });

  test('is void if its commit is gone', async () =>
    expect(await withProposal().verdict(review('writer', 'f'.repeat(40)))).toBe('pending'));

  test('is void if a question was open when it was given', async () => {
    const pull = withProposal({}, question(' '));
    const [early, digest] = [review('writer', pull.head), await pull.digest()];
    pull.push(FEAT, question('x'));
    expect(await pull.digest()).toBe(digest);
    expect([await pull.verdict(early), await pull.verdict(review('writer', pull.head))]).toEqual(['pending', 'pass']);
  });

  test('needs approval.count different people', async () => {
    const pull = withProposal(approval('count: 2'));
    const verdictWith = (...logins) => pull.verdict(...logins.map((login) => review(login, pull.head)));
    expect([await verdictWith('writer', 'writer'), await verdictWith('writer', 'writer2')]).toEqual([
      'pending',
      'pass',
    ]);
  });

  test('by a review does not cover a proposal that only the description links', async () => {
    const pull = pullRequest(proposal());
    pull.push('chore: log in', LOGIN);
    const text = { description: 'Refs: add-login' };
    expect(await pull.judge([review('writer', pull.head)], text)).toMatchObject({
      verdict: 'pending',
      messages: expect.stringContaining('no file, commit or branch name linked it then'),
    });
    expect((await pull.judge([reviewCommand('writer', pull.head, 'add-login')], text)).verdict).toBe('pass');
  });

  test('by a review does not cover a version that reached the base later', async () => {
    const pull = pullRequest(proposal());
    pull.push(FEAT, LOGIN);
    pull.pushToBase(EDITED);
    expect(await pull.judge([review('writer', pull.head)])).toMatchObject({
      verdict: 'pending',
      messages: expect.stringContaining('the base has a newer version'),
    });
  });

  test('survives a change of base only if it named the proposal', async () => {
    const pull = withProposal();
    expect((await pull.judge([beforeRetarget(review('writer', pull.head))])).messages).toContain(
      'had another base then',
    );
    expect(await pull.verdict(beforeRetarget(review('writer', pull.head)))).toBe('pending');
    expect(await pull.verdict(beforeRetarget(reviewCommand('writer', pull.head, 'add-login')))).toBe('pass');
  });

  test("is checked against the owners of the proposal's path on the base", async () => {
    const CODEOWNERS = 'logos/changes/ @writer\nlogos/changes/archive/ @writer2\n';
    const moved = proposal({ at: ARCHIVED });
    const deleted = Object.fromEntries(Object.keys(proposal()).map((path) => [path, null]));
    const pull = withProposal(
      { ...approval('approvers: [codeowners]'), CODEOWNERS, ...proposal() },
      { ...deleted, ...moved },
    );
    expect(await pull.verdict(review('writer2', pull.head))).toBe('pending');
    expect(await pull.verdict(review('writer', pull.head))).toBe('pass');
  });
});

describe('a file that the proposal does not name', () => {
  const unscoped = proposal({ front: '' });

  test('must have been seen by approval.count approvers', async () => {
    const pull = withProposal(approval('count: 2'), unscoped);
    const early = review('writer', pull.head);
    pull.push(FEAT, { 'src/pay.ts': 'later' });
    const late = review('writer2', pull.head);
    expect(await pull.judge([early, late])).toMatchObject({
      findings: [{ rule: 'approval-needed', file: 'src/pay.ts' }],
      proposals: [{ approval: 'approved' }],
    });
    expect(await pull.verdict(review('writer', pull.head), late)).toBe('pass');
  });

  test('is not covered by someone who saw it beside another version of the proposal', async () => {
    const pull = withProposal({}, unscoped);
    const early = review('writer', pull.head);
    pull.push(FEAT, proposal({ front: '', text: 'Another plan.' }));
    expect(await pull.verdict(early)).toBe('pending');
  });

  test('is not covered by an approval from before a change of base', async () => {
    const pull = withProposal({}, unscoped);
    const given = reviewCommand('writer', pull.head, 'add-login');
    expect([await pull.verdict(given), await pull.verdict(beforeRetarget(given))]).toEqual(['pass', 'pending']);
  });
});

describe('an approval on a merged pull request', () => {
  /** The proposal lands with these approvals, and the code follows in the next pull request. */
  function landedWith(approve, base = {}, author = undefined) {
    const pull = pullRequest(base);
    pull.push('docs: propose', proposal());
    pull.land(approve(pull.head), author);
    pull.push(FEAT, LOGIN);
    return pull;
  }
  const by = (login) => (head) => [review(login, head)];

  test('carries over', async () => expect(await landedWith(by('writer')).verdict()).toBe('pass'));

  test('must be by an approver, and the user is told if it is not', async () =>
    expect((await landedWith(by('reader')).judge()).findings).toMatchObject([
      { rule: 'approval-needed' },
      { message: expect.stringContaining('they have read access now') },
    ]));

  test("must not be by that pull request's author", async () =>
    expect(await landedWith(by('writer'), {}, 'writer').verdict()).toBe('pending'));

  test('must be of the version that landed', async () => {
    const pull = pullRequest({});
    const early = review('writer', pull.push('docs: propose', EDITED));
    pull.push('docs: rethink', proposal());
    pull.land([early]);
    pull.push(FEAT, LOGIN);
    expect(await pull.verdict()).toBe('pending');
  });

  test('is stale if this pull request edits the proposal', async () => {
    const pull = landedWith(by('writer'));
    pull.push(FEAT, EDITED);
    expect((await pull.judge()).proposals[0].approval).toBe('stale');
  });

  test.each(['command', 'review'])('carries over with the source %s alone', async (source) => {
    const command = (head) => [reviewCommand('writer', head, 'add-login')];
    expect(await landedWith(command, approval(`sources: [${source}]`)).verdict()).toBe('pass');
  });

  test('is found even if a stale one was given here', async () => {
    const pull = landedWith(by('writer'));
    expect(await pull.verdict(receipt('writer', pull.head, 'add-login', 'stale'))).toBe('pass');
  });

  test('is not looked for if it could change nothing', async () => {
    const [approved, trusted] = [landedWith(by('writer')), landedWith(by('writer'), approval('sources: [merged]'))];
    await approved.judge([review('writer2', approved.head)]);
    await trusted.judge();
    expect([approved.searches, trusted.searches]).toEqual([0, 0]);
  });

  test('adds up with one given here', async () => {
    const pull = landedWith(by('writer'), approval('count: 2'));
    expect([await pull.verdict(), await pull.verdict(review('writer2', pull.head))]).toEqual(['pending', 'pass']);
  });

  test.each([
    ['finished', proposal({ tick: 'x' })],
    ['rejected', proposal({ front: '---\npaths: ["src/auth/**"]\nstatus: rejected\n---\n' })],
  ])('ends once the base has the proposal as %s, even if it is reopened later', async (_, ended) => {
    const pull = landedWith(by('writer'));
    pull.push('docs: end it', ended);
    pull.land([]);
    pull.push(FEAT, { ...proposal(), 'src/auth/more.ts': '' });
    expect(await pull.verdict()).toBe('pending');
    pull.land([]);
    pull.push(FEAT, { 'src/auth/yet-more.ts': '' });
    expect(await pull.verdict()).toBe('pending');
  });

  test('is found behind later pull requests that have none', async () => {
    const pull = landedWith(by('writer'));
    pull.land([]);
    pull.push(FEAT, { 'src/auth/more.ts': '' });
    expect(await pull.verdict()).toBe('pass');
  });
});

describe('a proposal that is trusted because the base has it', () => {
  const stating = (status, text = 'Users can log in.') => proposal({ text: `${text}\n\n## Status\n\n${status}` });
  const judge = (source, base, changes = {}) =>
    withProposal({ ...approval(`sources: [${source}]`), ...base }, changes).judge();

  test.each([
    ['merged', 'Draft', 'pass'],
    ['status', 'Approved', 'pass'],
    ['status', 'Draft', 'pending'],
    ['review', 'Approved', 'pending'],
    ['merged', 'Completed', 'pending'],
  ])('with the source %s and the status %s gives %s', async (source, status, verdict) =>
    expect((await judge(source, stating(status))).verdict).toBe(verdict),
  );

  test.each(['merged', 'status'])('through %s must be unedited', async (source) =>
    expect(await judge(source, stating('Approved'), stating('Approved', 'Anyone can log in.'))).toMatchObject({
      verdict: 'pending',
      proposals: [{ approval: 'stale' }],
    }),
  );

  test('must be on the base', async () => expect((await judge('merged', {}, proposal())).verdict).toBe('pending'));

  test('must say Approved on the base, not in the pull request', async () =>
    expect((await judge('status', stating('Draft'), stating('Approved'))).verdict).toBe('pending'));

  test('must have no open question on the base', async () =>
    expect((await judge('merged', question(' '), question('x'))).verdict).toBe('pending'));
});
