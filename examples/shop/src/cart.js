export function add(cart, item, count = 1) {
  if (!Number.isInteger(count) || count < 1) throw new RangeError('The count must be a positive integer.');
  const held = cart.find((line) => line.item === item)?.count ?? 0;
  return [...cart.filter((line) => line.item !== item), { item, count: held + count }];
}

export const total = (cart) => cart.reduce((cents, { item, count }) => cents + item.cents * count, 0);
