// The signs that the kernel's filters leave in doubt. `AdaptiveSigns` answers them. In the plane, the last point is unused.

export declare function adaptiveOrientation(p: i32, a: i32, b: i32, c: i32): i32;

export declare function adaptiveInSphere(p: i32, a: i32, b: i32, c: i32, d: i32): i32;
