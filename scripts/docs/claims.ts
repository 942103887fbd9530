export type Quantity = 'area' | 'delay' | 'energy';

export interface Claim {
  label: string;
  /** A design and its rivals, of which the best counts. With several comparisons, the claim is their mean. */
  comparisons: { design: string; rivals: string[] }[];
  /** The claimed reductions in percent: one figure, or the ends of a range. */
  claimed: Partial<Record<Quantity, number[]>>;
}

export interface ClaimGroup {
  title: string;
  /** Where the claim is made, and what is compared here. */
  setting: string;
  claims: Claim[];
}

const one = (design: string, ...rivals: string[]): Claim['comparisons'] => [{ design, rivals }];

const SCHEMES = [
  { style: 'ripple', triple: { delay: [67] }, recoder: { delay: [55], area: [29] } },
  { style: 'lookahead', triple: { delay: [20], area: [17] }, recoder: { delay: [47], area: [17] } },
  { style: 'prefix', triple: { delay: [26], area: [46] }, recoder: { delay: [36], area: [31] } },
];

export const CLAIM_GROUPS: ClaimGroup[] = [
  {
    title: 'ACPE against rounding',
    setting:
      'Chen and Chang 2012, Table VIII, on TSMC 0.18 µm. `acpe:n=16,w=3` against `booth-round:n=16`, both with the paper’s `adder=brent-kung`.',
    claims: [
      {
        label: '16 bits',
        comparisons: one('acpe:n=16,w=3,adder=brent-kung', 'booth-round:n=16,adder=brent-kung'),
        claimed: { area: [28.9], delay: [20.1] },
      },
    ],
  },
  {
    title: 'PPF as the smallest compensated design',
    setting:
      'He et al. 2020, Table VII, on 0.18 µm with logic restructuring turned off. `ppf` against the smallest of the table’s other compensated designs that Fixmul builds: `jou`, `peb`, `wang` and `mlcp`. All five build the same columns of dots, so in one flow they differ by only a few adders.',
    claims: [
      [8, 22.4],
      [12, 20.7],
      [16, 19.2],
    ].map(([n, area]) => ({
      label: `${n} bits`,
      comparisons: one(`ppf:n=${n}`, ...['jou', 'peb', 'wang', 'mlcp'].map((id) => `${id}:n=${n}`)),
      claimed: { area: [area] },
    })),
  },
  {
    title: 'H/K 3X adders',
    setting:
      'Ruiz and Granda, “Efficient hardware implementation of 3X for radix-8 encoding”, Table II. `triple:n=64` with each `hk-` style against the conventional one.',
    claims: SCHEMES.map(({ style, triple }) => ({
      label: style,
      comparisons: one(`triple:n=64,style=hk-${style}`, `triple:n=64,style=${style}`),
      claimed: triple,
    })),
  },
  {
    title: 'H/K CSD recoders',
    setting:
      'Ruiz and Granda 2011, Table 3. `csd-recoder` with each `hk-` style against the conventional one, as the mean over 8, 16, 32 and 64 bits.',
    claims: SCHEMES.map(({ style, recoder }) => ({
      label: style,
      comparisons: [8, 16, 32, 64].flatMap((n) =>
        one(`csd-recoder:n=${n},style=hk-${style}`, `csd-recoder:n=${n},style=${style}`),
      ),
      claimed: recoder,
    })),
  },
  {
    title: 'The hybrid redundant-binary tree',
    setting:
      'Juang, Wei and Chang 2009, Table II, on TSMC 0.18 µm; its ranges span three delay constraints. `rbsd-hybrid` against the same function with `summation=redundant`, both with `adder=sklansky` for the paper’s look-ahead adder. Separate positive and negative trees take two full adders a digit, where a redundant cell can use the fact that a digit is never both.',
    claims: [
      [8, 10.4, 15.7],
      [10, 33, 42],
      [12, 29, 38],
    ].map(([n, ...area]) => ({
      label: `${n} bits`,
      comparisons: one(`rbsd-hybrid:n=${n},adder=sklansky`, `rbsd-hybrid:n=${n},adder=sklansky,summation=redundant`),
      claimed: { area },
    })),
  },
  {
    title: 'ABM2 with 15 bits dropped',
    setting:
      'Jiang et al. 2016, Table 6, on STM 28 nm. `abm:top=none,drop=15` against `booth8-exact:n=16,style=ripple`, both with `tree=wallace`.',
    claims: [
      {
        label: '16 bits',
        comparisons: one('abm:top=none,drop=15,tree=wallace', 'booth8-exact:n=16,style=ripple,tree=wallace'),
        claimed: { area: [43], delay: [31], energy: [44] },
      },
    ],
  },
  {
    title: 'Group CSD',
    setting:
      'Kim, Cho and Chung 2009, Table 4, on Hynix 0.18 µm. `gcsd` with the FFT’s three coefficients against `cho:n=14`, a general multiplier that takes any coefficient.',
    claims: [
      { label: '14 bits', comparisons: one('gcsd', 'cho:n=14'), claimed: { area: [29], delay: [10], energy: [36] } },
    ],
  },
];
