/** Whether a message's `type` looks like Verona's, such as `vopStartCommand` or the older `vo.ToPlayer.…`. */
export function isVeronaType(type: unknown): type is string {
  return typeof type === 'string' && /^vo([psew][A-Z]|\.(From|To)[A-Z])/.test(type);
}
