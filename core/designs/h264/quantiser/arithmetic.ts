// H.264's forward quantisation as the reference encoder does it: Ruiz and Michell's equation 1 and Table III.

export const MAX_QP = 51;
/** qbits at QP 0 to 5. It grows by one for every six steps of QP, and by one more in the DC modes. */
export const BASE_QBITS = 15;

/** MF by QP mod 6, for a coefficient whose row and column are both even, mixed, or both odd. */
const FACTORS = [
  [13107, 8066, 5243],
  [11916, 7490, 4660],
  [10082, 6554, 4194],
  [9362, 5825, 3647],
  [8192, 5243, 3355],
  [7282, 4559, 2893],
];

/** A position is a coefficient's row parity and column parity, as two bits. Its class counts the odd ones. */
export function positionClass(position: number): number {
  return (position & 1) + (position >> 1);
}

export function multiplicationFactor(qp: number, position: number): number {
  return FACTORS[qp % 6][positionClass(position)];
}

/** Equation 1, from the values of the ports a, qp, position, intra and dc. */
export function quantise([w, qp, position, intra, dc]: readonly number[]): number {
  const step = 2 ** (BASE_QBITS + Math.floor(qp / 6));
  const offset = Math.floor(step / (intra ? 3 : 6));
  const scaled = Math.abs(w) * multiplicationFactor(qp, dc ? 0 : position);
  return Math.sign(w) * Math.floor((scaled + (offset << dc)) / (step << dc));
}
