// What every kernel calls outside itself. `Workspace` supplies these.

/** Counts memory against the budget, or gives it back if `bytes` is negative. It throws to refuse. */
export declare function claimMemory(bytes: f64): void;

/** Throws, because the runtime gives the kernel no more memory. */
export declare function reportFullMemory(): void;
