// The rare questions that a kernel leaves to BigInt. `ExactStage` answers them. Points are numbered as scaled points.

/** The height of a point above the plane through the points in `exactCorners`. Only its sign has to be right. */
export declare function heightInIntegers(point: i32): f64;

/** The sign of the true coordinate of `a` on an axis, less that of `b`. */
export declare function compareInIntegers(a: i32, b: i32, axis: i32): i32;

/** Writes the digits of a point's true coordinates to `digitTable`, and says whether they fitted. */
export declare function writeDigits(point: i32): bool;
