import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { add, total } from '../src/cart.js';
import { checkOut } from '../src/checkout.js';

const mug = { name: 'mug', cents: 1250 };
const tea = { name: 'tea', cents: 350 };

// These tests link to their cases by name.
describe('cart', () => {
  it('UT-S01-01 adds an item', () => assert.deepEqual(add([], mug), [{ item: mug, count: 1 }]));

  it('UT-S01-02 raises the count', () => assert.deepEqual(add(add([], mug), mug), [{ item: mug, count: 2 }]));

  it('UT-S01-03 refuses a wrong count', () => {
    for (const count of [0, 1.5]) assert.throws(() => add([], mug, count), RangeError);
  });

  it('ST-S01-01 totals in cents', () => assert.equal(total(add(add([], mug, 2), tea)), 2850));
});

// These link by a comment.
describe('checkout', () => {
  // UT-S02-01
  it('charges shipping on a small order', () => assert.deepEqual(checkOut(add([], tea)), { shipping: 490, due: 840 }));

  // UT-S02-02
  it('ships a large order for free', () => assert.equal(checkOut(add([], mug, 4)).shipping, 0));

  // ST-S02-01
  it('refuses an empty cart', () => assert.throws(() => checkOut([]), /empty/));
});
