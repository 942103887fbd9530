const bit = (value, index) => (index < 0 ? 0 : Number((value >> BigInt(index)) & 1n));
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const upTo = (length) => Array.from({ length }, (_, index) => index);

/** The papers' quantities for one pair, from whole rows as big integers. It shares no code with the designs. */
export function boothQuantities(a, b, n, negativeZero = false) {
  const rows = upTo(Math.ceil(n / 2)).map((j) => {
    const digit = -2 * bit(b, 2 * j + 1) + bit(b, 2 * j) + bit(b, 2 * j - 1);
    const neg = negativeZero ? bit(b, 2 * j + 1) : Number(digit < 0);
    const magnitude = BigInt(Math.abs(digit)) * a;
    return { j, digit, neg, value: (neg ? ~magnitude : magnitude) << BigInt(2 * j) };
  });
  const count = (column) => total(rows.map((row) => bit(row.value, column) + (column === 2 * row.j ? row.neg : 0)));
  const last = rows.at(-1);
  const lowPair = bit(last.value, n - 2) + last.neg;
  return {
    rows,
    Q: rows.length,
    count,
    upper: (cut) => rows.reduce((sum, row) => sum + (row.value >> BigInt(cut)), 0n),
    K: (w) => total(upTo(w).map((place) => count(n - w + place) * 2 ** place)),
    Z: (w) => rows.slice(0, rows.length - (w >> 1)).filter((row) => row.digit !== 0).length,
    negs: total(rows.map((row) => row.neg)),
    lastNeg: last.neg,
    lambda: lowPair >> 1,
    epsilon: lowPair & 1,
  };
}

const half = (w) => 2 ** (w - 1);

const SIGMAS = {
  'booth-direct': () => 0,
  jou: ({ K }) => K(1),
  'lee-rim': ({ negs }) => negs,
  peb: ({ K }, { n }) => Math.floor((3 * n) / 32) + ((K(1) + Number((3 * n) % 32 >= 16) + 1) >> 1),
  cho: ({ K, Z }, { w }) => (K(w) + (w > 1 ? half(w) : 0) + ((Z(w) + 1) >> 1)) >> w,
  'cho-fractional': ({ count, Z }, { n }) => (count(n - 2) + ((Z(2) + 1) >> 1)) >> 1,
  wang: ({ K, Z, lambda }) => (K(1) + lambda + 1 + (Math.max(Z(1) - 1, 0) >> 1)) >> 1,
  acpe: ({ K, Z, lambda, epsilon }, { w }) =>
    w === 1 ? (K(1) + lambda + 1 + ((Z(2) + epsilon) >> 1)) >> 1 : (K(w) + half(w) + (Z(w) >> 1)) >> w,
  mlcp: ({ K, Z }, { w }) => (K(w) + half(w) + ((Z(w) - 1) >> 1)) >> w,
  ppf: ({ K, lambda }, { n }) => (K(1) + lambda + (n % 4 === 0 ? n / 4 : 2 * Math.floor((n + 4) / 8))) >> 1,
  song({ K, Q, count, lastNeg }, { n, w }) {
    if (w === 0) return K(1) - Number(K(1) === Q);
    const T = count(n - w - 1) - (w === 1 ? lastNeg : 0);
    return (K(w) + T + half(w) - 1 + Number(T === 0)) >> w;
  },
};

export function boothModel(id, values, a, b) {
  const quantities = boothQuantities(a, b, values.n, id === 'ppf');
  return quantities.upper(values.n - Number(id === 'cho-fractional')) + BigInt(SIGMAS[id](quantities, values));
}
