/**
 * A full cache refuses new entries for a long while, and then starts afresh. Evicting on every miss
 * would cost more than parsing, once there are more distinct ranges than places.
 */
export declare class BoundedCache<Value> {
    #private;
    get(key: string): Value | undefined;
    offer(key: string, value: Value): void;
}
