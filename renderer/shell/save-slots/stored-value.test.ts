import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { decodeValue, encodeValue } from './stored-value.ts';

const throughFile = (value) => decodeValue(JSON.parse(JSON.stringify(encodeValue(value, 'data'))));

it('gives back any value that it takes', () => {
  const key = fc.string().filter((text) => text !== '__proto__');
  const all = { key, withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
  fc.assert(
    fc.property(fc.anything(all), (value) => void expect(throughFile(value)).toStrictEqual(value)),
    { numRuns: 500 },
  );
});

it('keeps plain JSON as version 1, unchanged, and only that', () => {
  expect(encodeValue({ a: [1, 'b', null] }, 'data')).toEqual({ version: 1, data: { a: [1, 'b', null] } });
  const deep = Array.from({ length: 100 }).reduce((inner) => [inner], 0);
  const others = [{ a: undefined }, [NaN], -0, new Date(0), runInNewContext('new Map([[{}, 1]])'), deep];
  expect(others.map((value) => encodeValue(value, 'data').version)).toEqual(others.map(() => 2));
});

it('keeps shared objects shared, and cycles', () => {
  const sword = { name: 'sword' };
  const hero = { bag: [sword], hand: sword };
  const back = throughFile(Object.assign(hero, { self: hero }));
  expect([back.hand === back.bag[0], back.self === back]).toEqual([true, true]);
});

it('keeps any web of references as it was', () => {
  const links = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 14 });
  fc.assert(
    fc.property(links, (pairs) => {
      const nodes = Array.from({ length: 10 }, (_, id) => ({ id, own: [id], to: [] }));
      for (const [from, to] of pairs) nodes[from].to.push(nodes[to]);
      const copies = new Map();
      const compare = (node, copy) => {
        if (copies.has(node)) return expect(copy).toBe(copies.get(node));
        copies.set(node, copy);
        expect([copy.id, copy.own, copy.to.length]).toEqual([node.id, node.own, node.to.length]);
        node.to.forEach((next, at) => compare(next, copy.to[at]));
      };
      compare(nodes[0], throughFile(nodes[0]));
    }),
    { numRuns: 300 },
  );
});

it('leaves the plain parts of a value to JSON, and reads that form', () => {
  const value = { bag: new Map([['sword', { at: [1, 2] }]]), hero: { name: 'Ada' } };
  const data = [
    { bag: 1, hero: 5 },
    ['Map', 2, 3],
    'sword',
    ['Plain', 4],
    1,
    ['Plain', 6],
    2,
    [{ at: [1, 2] }, { name: 'Ada' }],
  ];
  expect(encodeValue(value, 'data')).toEqual({ version: 2, data });
  expect(decodeValue({ version: 2, data })).toEqual(value);
});

it.each([
  [{ hero: { at: new Vector3() } }, 'data.hero.at is an instance of Vector3'],
  [{ list: [0, () => {}] }, 'data.list[1] is a function'],
  [{ bag: new Map([['key', Symbol()]]) }, 'data.bag.get("key") is a symbol'],
  [{ bag: new (class Bag extends Map {})() }, 'data.bag is an instance of Bag'],
  [{ later: Promise.resolve() }, 'data.later is an instance of Promise'],
])('refuses what it cannot keep, with its path: %#', (value, message) => {
  expect(() => encodeValue(value, 'data')).toThrow(message);
});
