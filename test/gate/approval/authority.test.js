import { treeAt } from '../../../src/files/history.js';
import { loadAuthority } from '../../../src/gate/approval/load-authority.js';
import { permissions } from '../../support/approvals.js';
import { memoryHistory } from '../../support/memory-history.js';

const PEOPLE = ['stranger', 'reader', 'writer', 'writer2', 'maintainer', 'admin'];
const OWNERS = { CODEOWNERS: 'a @reader @WRITER\nb @acme/core\nc xwriter @writer2\nd x@writer' };

async function authority(settings, files = OWNERS) {
  const history = memoryHistory();
  const base = await treeAt(history, history.commit([], 'start', files));
  return loadAuthority({ approvers: ['write'], allowSelf: false, ...settings }, base, permissions);
}

async function whoMayApprove(approvers, paths, files) {
  const { whyCannotApprove } = await authority({ approvers }, files);
  const refusals = await Promise.all(PEOPLE.map((login) => whyCannotApprove(login, ['author'], paths)));
  return PEOPLE.filter((_, index) => refusals[index] === undefined);
}

test.each([
  [['write'], ['writer', 'writer2', 'maintainer', 'admin']],
  [['maintain'], ['maintainer', 'admin']],
  [
    ['admin', '@Reader'],
    ['reader', 'admin'],
  ],
  [['@stranger'], []],
  [['@acme/core'], ['reader', 'writer2']],
])('the approvers %j are %j', async (approvers, people) => expect(await whoMayApprove(approvers, [])).toEqual(people));

describe('a code owner', () => {
  test('needs write access', async () => {
    expect(await whoMayApprove(['codeowners'], ['a'])).toEqual(['writer']);
    expect(await whoMayApprove(['codeowners'], ['b'])).toEqual(['writer2']);
  });

  test.each([[['a', 'b']], [['d']], [['unowned']], [[]]])('of %j is nobody', async (paths) =>
    expect(await whoMayApprove(['codeowners'], paths)).toEqual([]),
  );

  test('comes from the first file that GitHub would use', async () =>
    expect(await whoMayApprove(['codeowners'], ['a'], { ...OWNERS, '.github/CODEOWNERS': '* @admin' })).toEqual([
      'admin',
    ]));
});

test('the author may approve only with allowSelf, and only as an approver', async () => {
  const [strict, solo] = [await authority({}), await authority({ allowSelf: true })];
  expect(await strict.whyCannotApprove('writer', ['Writer'], [])).toContain('someone else must approve');
  expect(await solo.whyCannotApprove('writer', ['writer'], [])).toBeUndefined();
  expect(await solo.whyCannotApprove('reader', ['reader'], [])).toContain('not an approver');
});

test('an admin may waive their own pull request, whoever the approvers are', async () => {
  const { whyCannotWaive } = await authority({ approvers: ['@writer'] });
  expect(await whyCannotWaive('admin', ['admin'], [])).toBeUndefined();
  expect(await whyCannotWaive('maintainer', ['author'], [])).toContain('not an approver');
});
