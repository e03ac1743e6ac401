// As much of gifenc as is used, since it has no types of its own.
declare module "gifenc" {
  interface GifFrameOptions {
    palette: number[][];
    first: boolean;
    /** In milliseconds. */
    delay: number;
    dispose: number;
    transparent: boolean;
    transparentIndex: number;
  }

  export function GIFEncoder(options: { auto: false }): {
    writeHeader(): void;
    writeFrame(indexes: Uint8Array, width: number, height: number, options: GifFrameOptions): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
