/** The papers behind the Booth and AND-array designs. */
export const CITATIONS = {
  macSorley: 'O. L. MacSorley, "High-speed arithmetic in binary computers", Proc. IRE 49, 1961',
  chenChang:
    'Y.-H. Chen and T.-Y. Chang, "A high-accuracy adaptive conditional-probability estimator for fixed-width Booth multipliers", IEEE Trans. Circuits Syst. I 59(3), 2012',
  jou: 'S.-J. Jou, M.-H. Tsai and Y.-L. Tsao, "Low-error reduced-width Booth multipliers for DSP applications", IEEE Trans. Circuits Syst. I 50(11), 2003',
  leeRim:
    'K. H. Lee and C. S. Rim, "A hardware reduced multiplier for low power design", Sogang University (in Korean)',
  peb: 'Ajeesh K N, "VLSI implementation of discrete wavelet transform with a fixed Booth multiplier and its probabilistic estimation", which restates the PEB of Li et al.',
  cho: 'K.-J. Cho, K.-C. Lee, J.-G. Chung and K. K. Parhi, "Design of low-error fixed-width modified Booth multiplier", IEEE Trans. VLSI Syst. 12(5), 2004',
  choKimChung:
    'K.-J. Cho, W.-K. Kim and J.-G. Chung, "Design of low-error fixed-width modified Booth multiplier using Booth encoder outputs", submitted 2003 (in Korean)',
  wang: 'J.-P. Wang, S.-R. Kuang and S.-C. Liang, "High-accuracy fixed-width modified Booth multipliers for lossy applications", IEEE Trans. VLSI Syst. 19(1), 2011',
  mlcp: 'G. Ramalakshmi and G. Sathish Kumar, "VLSI design of fixed-width Booth multiplier by using multilevel conditional probability"',
  he: 'Y. He, X. Yi, Z. Zhang, B. Ma and Q. Li, "A probabilistic prediction-based fixed-width Booth multiplier for approximate computing", IEEE Trans. Circuits Syst. I 67(12), 2020',
  song: 'M.-A. Song, L.-D. Van and S.-Y. Kuo, "Adaptive low-error fixed-width Booth multipliers", IEICE Trans. Fundamentals E90-A(6), 2007',
} as const;
