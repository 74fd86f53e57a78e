import { total } from './cart.js';

export function checkOut(cart) {
  if (cart.length === 0) throw new Error('The cart is empty.');
  const shipping = total(cart) >= 5000 ? 0 : 490;
  return { shipping, due: total(cart) + shipping };
}
