let crcTable: Int32Array | undefined;

/** CRC-32, as zip, gzip and PNG have it. fflate writes it but does not check it. */
export function checksum(bytes: Uint8Array, before = 0): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
    return byte;
  }));
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
