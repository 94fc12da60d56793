export function isVeronaType(type: unknown): type is string {
  return typeof type === 'string' && /^vo([psew][A-Z]|\.(From|To)[A-Z])/.test(type);
}
