/** An input besides the operands. */
export interface ControlPort {
  name: string;
  role: 'clock' | 'reset' | 'enable' | 'unused';
  width: number;
  /** What each bit is held at to let data through. For the clock, its value after the active edge. */
  level: 0 | 1;
}
