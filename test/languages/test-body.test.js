import { countAssertions, isEmptyBody } from '../../src/languages/test-body.js';

test.each([
  '',
  '{ }',
  '{ expect(true).toBe(true); }',
  '{ expect(1 + 1).toEqual(2); assert.ok("pay()"); }',
  '{ const total = 3; expect(total).toBe(3); }',
  '{ console.log("later"); return; }',
  'pass',
  '"""Pays."""\nassert True',
  'self.assertEqual(1, 1)',
  '{ t.Log("later") }',
  '{ assertTrue(true); }',
  '{ $this->assertTrue(true); }',
  'do expect(true).to be true end',
  '{ assert!(true); }',
  '{ return; expect(pay()).toBe(1); }',
  'return\nassert pay()',
  '{ Assertions.assertTrue(true); }',
  '{ const paid = { total: 3 }; expect(paid.total).toBe(3); }',
  '{ _ = t }',
])('%j does nothing', (body) => expect(isEmptyBody(body)).toBe(true));

test.each([
  '{ expect(pay(cart)).toBe(true); }',
  '{ checkPayment(); }',
  '{ return pay(); }',
  '{ assert.equal(require("../cart").total(), 3); }',
  '{ assertCartTotal(3); }',
  '{ expect(total).toBe(3); }',
  '{ expect(`${pay()}`).toBe("1"); }',
  'self.check_payment()',
  '{ $this->pay(); }',
  '{ t.Run("pays", testPays) }',
  'do is_expected.to be_valid end',
])('%j does something', (body) => expect(isEmptyBody(body)).toBe(false));

test.each([
  [2, 'expect(a).toBe(1); assert.equal(b, 2); '],
  [2, 'assert a == 1\nwith pytest.raises(E): f("assert")'],
  [2, 'if a { t.Errorf("x") }; require.NoError(t, err)'],
])('%i assertions are counted in %j', (count, body) => expect(countAssertions(body)).toBe(count));
