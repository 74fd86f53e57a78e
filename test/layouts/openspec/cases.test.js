import { idsOf, listFiles } from '../../support/commands.js';
import { change, livingSpec, requirement } from '../../support/specs.js';

describe('openspec and spec-driven', () => {
  test('a name that repeats takes its requirement into its ID, and a bare requirement is a case', async () => {
    const spec = livingSpec(
      requirement('Login', 'Works', "User's SSO (new)"),
      requirement('Logout', 'Works'),
      requirement('Audit'),
    );
    expect(idsOf(await listFiles({ 'openspec/specs/web/auth/spec.md': spec }))).toEqual([
      'web/auth/login/works',
      'web/auth/users-sso-new',
      'web/auth/logout/works',
      'web/auth/audit',
    ]);
  });

  test("a delta's case shares its twin's ID, and never takes another's", async () => {
    const delta = `## MODIFIED Requirements\n${requirement('Login', 'Works')}## ADDED Requirements\n${requirement('Logout', 'Old')}## REMOVED Requirements\n${requirement('Legacy')}`;
    const report = await listFiles({
      'openspec/specs/auth/spec.md': livingSpec(requirement('Login', 'Works'), requirement('Legacy', 'Old')),
      ...change(delta),
    });
    expect(idsOf(report)).toEqual(['auth/works', 'auth/logout/old', 'auth/works', 'auth/old']);
  });

  test('a scenario at the wrong level is reported', async () => {
    expect(
      (
        await listFiles({
          'openspec/specs/auth/spec.md': livingSpec(requirement('Login', 'Works'), '### Scenario: Lost\n'),
        })
      ).rules,
    ).toEqual(['case-unread']);
  });

  test('spec-driven files have any name but the index', async () => {
    expect(
      idsOf(
        await listFiles({
          '.spec-driven/specs/core/cart.md': requirement('adds'),
          '.spec-driven/specs/INDEX.md': requirement('no'),
        }),
      ),
    ).toEqual(['core/cart/adds']);
  });
});
