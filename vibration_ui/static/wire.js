// Reads what wire.py packs.
export function unpack(bytes) {
  const buffer = new Uint8Array(bytes).buffer;
  const length = new DataView(buffer).getUint32(0, true);
  const header = new TextDecoder().decode(new Uint8Array(buffer, 4, length));
  return JSON.parse(header, (_, value) =>
    value?.floats ? new Float32Array(buffer, 4 + length + 4 * value.floats[0], value.floats[1]) : value,
  );
}
