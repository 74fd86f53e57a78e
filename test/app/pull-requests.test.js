import { APP } from '../stand-in/accounts.js';
import { APPROVAL_SECRET } from '../support/app.js';
import { folder, git } from '../support/folders.js';
import { cli, speclatch, until } from '../support/processes.js';
import { CONFIG, declaring, FEAT, LOGIN, proposal } from '../support/specs.js';
import { GREEN, lastComment, RED, report, useApp, WAITING } from './suite.js';

const world = useApp();

describe('commands', () => {
  test.concurrent.each([
    ['author', '/spec help', '/spec revoke [id…]'],
    ['author', '/spec status', 'Waiting for approval'],
    ['stranger', '/spec status', 'for the author and for collaborators'],
    ['reviewer', '/spec aprove', 'Did you mean `/spec approve`?'],
    ['reviewer', '/spec approve add-logon', 'Did you mean add-login?'],
    ['reviewer', '/spec approve abc1234', 'full SHA'],
    ['reviewer', '/spec waive', 'needs a reason'],
    ['reviewer', '/spec revoke', 'No receipt is left'],
    ['reviewer', '/spec revoke add-logn', 'Did you mean add-login?'],
    ['triager', '/spec revoke', 'not an approver'],
  ])('%s writing %s gets one reply', async (login, body, reply) => {
    const pull = await world.waiting();
    await pull.comment(login, body);
    await pull.emit('edited');
    expect(pull.comments.map((comment) => comment.body)).toEqual([report(pull), body, expect.stringContaining(reply)]);
  });

  test.concurrent('recheck makes the check from nothing, and gets a reaction', async () => {
    const pull = await world.waiting();
    pull.repository.checks.length = 0;
    const command = await pull.comment('author', '/spec recheck');
    expect([pull.conclusion, command.reactions]).toEqual([WAITING, [{ by: APP.login, content: '+1' }]]);
  });

  test.concurrent('none is lost in a burst, and they take effect in order', async () => {
    const pull = await world.waiting();
    await Promise.all([
      pull.comment('reviewer', '/spec approve'),
      pull.comment('admin', '/spec revoke add-login'),
      pull.comment('maintainer', '/spec approve'),
    ]);
    expect([pull.conclusion, pull.marked('revoked').length]).toEqual([GREEN, 1]);
    expect(report(pull)).toContain('| `add-login` | approved | maintainer |');
  });

  test.concurrent('one is found behind a long conversation, and without reactions is answered once', async () => {
    const pull = await world.waiting();
    pull.repository.fault = (request) => (request.endsWith('/reactions') ? [500] : undefined);
    for (let index = 0; index < 210; index++) await pull.comment('author', 'Any news?');
    await pull.comment('reviewer', '/spec approve');
    await pull.emit('edited');
    expect([pull.conclusion, pull.marked('receipt').length]).toEqual([GREEN, 1]);
  });

  test.concurrent('naming a proposal approves neither the others nor the chores', async () => {
    const files = {
      ...proposal(),
      ...proposal({ id: 'add-pay', front: declaring('src/pay.ts') }),
      'src/pay.ts': '',
      '.npmrc': '',
    };
    const pull = await world.waiting(undefined, undefined, files);
    await pull.comment('reviewer', '/spec approve add-login');
    expect(pull.check().output.annotations.map(({ path }) => path)).toEqual([
      'logos/changes/add-pay/proposal.md',
      '.npmrc',
    ]);
  });

  test.concurrent('revoking a carried approval turns every pull request that relied on it', async () => {
    const repository = world.repository();
    const spec = await repository.open([['docs(spec): propose', proposal()]]);
    await spec.comment('reviewer', '/spec approve');
    await spec.merge();
    const [one, other] = [
      await repository.open([[FEAT, LOGIN]]),
      await repository.open([[FEAT, { 'src/auth/b.ts': '' }]]),
    ];
    await one.comment('maintainer', '/spec revoke');
    expect([one.conclusion, spec.marked('revoked').length]).toEqual([WAITING, 1]);
    await until(() => other.conclusion === WAITING);
    await spec.comment('reviewer', '/spec approve');
    expect(spec.marked('receipt')).toEqual([]);
  });

  test.concurrent("a reason's mentions and markup stay text", async () => {
    const pull = await world.waiting();
    await pull.comment('reviewer', '/spec waive ping @acme/all [here](https://example.com) ![x](y)');
    for (const body of [report(pull), lastComment(pull).replace(/^.*/, '')])
      expect(body).not.toMatch(/@acme|[^\\]\]\(https:\/\/example/);
  });
});

describe('approvers', () => {
  test.concurrent.each([
    ['[maintain]', 'reviewer', 'maintainer'],
    ['["@Reviewer"]', 'admin', 'reviewer'],
    ['["@acme/leads"]', 'maintainer', 'reviewer'],
    ['[codeowners]', 'admin', 'reviewer'],
  ])('%s turns down %s and takes %s', async (approvers, outsider, insider) => {
    world.github.teams['acme/leads'] = { reviewer: 'active', maintainer: 'pending' };
    const base = {
      [CONFIG]: `approval: { approvers: ${approvers} }`,
      '.github/CODEOWNERS': '* @admin\n/logos/changes/ @acme/leads\n',
    };
    const pull = await world.waiting(base);
    await pull.comment(outsider, '/spec approve');
    expect(pull.conclusion).toBe(WAITING);
    await pull.comment(insider, '/spec approve');
    expect(pull.conclusion).toBe(GREEN);
  });
});

describe('kinds of pull request', () => {
  test.concurrent('a repository with no specs and no config gets neutral and no comment', async () => {
    const pull = await world.github.createRepository({ 'specs/notes.md': '# Notes\n' }).open([['wip', LOGIN]]);
    expect([pull.conclusion, pull.comments]).toEqual(['neutral', []]);
  });

  test.concurrent("a fork's check can be run again by its own button or the suite's", async () => {
    const pull = await world.waiting(undefined, { isFork: true, author: 'stranger' });
    await pull.repository.rerun(pull.check());
    await pull.repository.emit('check_suite', 'author', {
      action: 'rerequested',
      check_suite: { head_sha: pull.head },
    });
    expect(pull.repository.checks.map(({ conclusion }) => conclusion)).toEqual([WAITING, WAITING, WAITING]);
  });

  test.concurrent("in a stack, the rules and the check's name are those of the stack's base", async () => {
    const repository = world.repository();
    const lower = await repository.open([['chore: relax', { [CONFIG]: 'gate: { exempt: ["**"] }' }]]);
    const stacked = await repository.open([['chore: work', LOGIN]], { base: lower.branch, stackBase: 'main' });
    const plain = await repository.open([['chore: other work', LOGIN]], { base: lower.branch });
    expect([stacked.conclusion, plain.conclusion, plain.check(`speclatch/gate (${lower.branch})`).conclusion]).toEqual([
      RED,
      undefined,
      GREEN,
    ]);
  });

  test.concurrent(
    'a push to the base that changes the config evaluates it again, and one that does not costs nothing',
    async () => {
      const pull = await world.approved();
      pull.repository.requests.length = 0;
      await pull.repository.push('main', [['fix: pay', { 'src/pay.ts': '2\n' }]]);
      expect(pull.repository.requests).toEqual([]);
      await pull.repository.push('main', [['chore: tighten', { [CONFIG]: 'approval: { approvers: [admin] }' }]]);
      expect(pull.conclusion).toBe(WAITING);
    },
  );

  test.concurrent("the merge queue holds its approvals against the group's commit", async () => {
    const repository = world.repository(proposal());
    const pull = await repository.open([[FEAT, LOGIN]]);
    await pull.comment('reviewer', '/spec approve');
    const run = repository.lastCheck((await pull.enqueue()).head_sha);
    await repository.rerun(run);
    expect(
      repository.checks.filter(({ head_sha }) => head_sha === run.head_sha).map(({ conclusion }) => conclusion),
    ).toEqual([GREEN, GREEN]);
    await repository.push('main', [['docs: reword', proposal({ text: 'Something else.' })]]);
    expect(repository.lastCheck((await pull.enqueue()).head_sha).conclusion).toBe(WAITING);
  });

  test.concurrent('a merge group that belongs to no pull request fails', async () => {
    const repository = world.repository();
    const sha = repository.branches.get('main');
    await repository.emit('merge_group', 'author', {
      action: 'checks_requested',
      merge_group: { head_sha: sha, head_ref: 'refs/heads/odd', base_sha: sha, base_ref: 'refs/heads/main' },
    });
    expect(repository.lastCheck(sha).conclusion).toBe(RED);
  });

  test.concurrent('thousands of findings stay within the size limits', async () => {
    const pull = await world
      .repository()
      .open([
        [
          'chore: many',
          Object.fromEntries(
            Array.from({ length: 1500 }, (_, index) => [`.github/${'模块'.repeat(20)}/${index}.yml`, '']),
          ),
        ],
      ]);
    await until(() => pull.marked('gate')[0]);
    expect([pull.conclusion, pull.check().output.annotations.length]).toEqual([WAITING, 50]);
    expect(Buffer.byteLength(report(pull))).toBeLessThan(65_000);
  });
});

describe('the CLI', () => {
  const gatePr = async (pull, env) => {
    const variables = { GITHUB_TOKEN: 'fork-token', GITHUB_API_URL: `${world.github.url}/api/v3`, ...env };
    return JSON.parse(
      (await speclatch(['gate', '--json', '--pr', `acme/${pull.repository.name}#${pull.number}`], { env: variables }))
        .stdout,
    );
  };

  test.concurrent('agrees with the App on files and findings, from git and from GitHub', async () => {
    const markers = ['<', '=', '>'].map((char) => char.repeat(7)).join('\ncode\n');
    const latin1 = Buffer.from(Object.values(proposal({ text: 'Café users can log in.' }))[0], 'latin1');
    const pull = await world.repository().open([
      [
        FEAT,
        {
          ...proposal(),
          'logos/changes/add-login/proposal.md': latin1,
          ...LOGIN,
          'src/auth/b.ts': markers,
          '.npmrc': '',
          'README.md': '',
        },
      ],
      ['fix: move', { 'src/pay.ts': null, 'src/auth/pay.ts': 'export const pay = 1;\n' }],
      ['wip', { 'notes.md': '' }],
      ['fix: more', { 'notes.md': 'More.' }],
    ]);
    const clone = folder();
    git(clone, 'clone', '-q', '--branch', pull.branch, pull.repository.git.directory, '.');
    const { exit, rules, ...local } = await cli(clone, 'gate');
    expect([exit, new Set(rules)]).toEqual([
      1,
      new Set(['approval-needed', 'file-unmapped', 'commit-ref', 'commit-format', 'conflict-marker']),
    ]);
    expect(await gatePr(pull)).toEqual(local);
    const { annotations, summary } = pull.check().output;
    expect(annotations.map(({ path, message }) => [path, message])).toEqual(
      local.findings.filter(({ file }) => file).map(({ file, message }) => [file, message]),
    );
    for (const { path, kind } of local.files) expect(summary).toContain(`| \`${path}\` | ${kind} |`);
    expect(summary.match(/^- /gm)).toHaveLength(rules.length);
  });

  test.concurrent('counts receipts only when it has the secret', async () => {
    const pull = await world.approved();
    expect(await gatePr(pull)).toMatchObject({ verdict: 'pending', findings: [{}, { rule: 'approval-ignored' }] });
    expect(await gatePr(pull, { APPROVAL_SECRET })).toMatchObject({ verdict: 'pass' });
  });
});
